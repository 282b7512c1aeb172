import type { DocumentRequest } from '@/engine/pictures/options';
import type { Recipe } from './recipe';
import type { Report } from './report';

/** The file input that takes local files, in the order of `localSources`. */
export const AUTOMATION_FILES_ID = 'weft-automation-files';

/** The report as `weft run --json` prints it, an export in the format that its name implies, or a document. */
export type OutputRequest =
  | { kind: 'report'; rows: boolean }
  | { kind: 'file'; name: string; clusterBy?: string }
  | ({ kind: 'document' } & DocumentRequest);

export interface OutputStart {
  /** Why the recipe's layout gives way to the automatic one in this output. */
  layoutFault?: string;
}

export interface AutomationResult {
  /** Why the sources could not be read, or why the first failed step failed. */
  error?: string;
  report?: Report;
}

/** `window.weft`, once a page opened as `/?automation` or `/?automation&threads=N` is ready. */
export interface Automation {
  /** Opens the recipe in the workbench, without drawing it, and stops at the first failure. */
  run(recipe: Recipe): Promise<AutomationResult>;
  begin(request: OutputRequest): Promise<OutputStart>;
  /** The next piece of the output in base64, or null at its end. */
  next(): Promise<string | null>;
}

declare global {
  interface Window {
    weft?: Automation;
  }
}

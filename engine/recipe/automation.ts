import type { DocumentRequest } from '@/engine/pictures/options';
import type { Legend } from '@/engine/scene/scene';
import type { WrittenColumn } from './outcome';
import type { Recipe } from './recipe';
import type { Report } from './report';
import type { StepTime, Trial } from './trial';

/** The file input that takes local files, in the order of `localSources`. */
export const AUTOMATION_FILES_ID = 'weft-automation-files';

/** The box in which `draw` shows the picture. */
export const AUTOMATION_PICTURE = { id: 'weft-automation-picture', width: 800, height: 500 };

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
  /** For each step of the report: its place in the recipe, from 1, and the columns that it wrote. */
  written?: { number: number; columns: WrittenColumn[] }[];
}

/** The scene that the canvas is given, with nodes by id and colours as CSS. */
export interface DrawnScene {
  layout: string | null;
  edgeBudget: number;
  legend: Legend;
  nodes: [id: string, x: number, y: number, size: number, color: string, label: string | null][];
  edges: [source: string, target: string, width: number, color: string][];
}

/** `window.weft`, once a page opened as `/?automation` or `/?automation&threads=N` is ready. */
interface Automation {
  /** Opens the recipe in the workbench, without drawing it, and stops at the first failure. */
  run(recipe: Recipe): Promise<AutomationResult>;
  /** Shows the picture of the last run. It is on the screen once nothing in its box is `aria-busy`. */
  draw(): Promise<DrawnScene>;
  /** Times one more step on the last run's graph, for the benchmark. Its result is not kept. */
  timeStep(trial: Trial): Promise<StepTime>;
  begin(request: OutputRequest): Promise<OutputStart>;
  /** The next piece of the output in base64, or null at its end. */
  next(): Promise<string | null>;
}

declare global {
  interface Window {
    weft?: Automation;
  }
}

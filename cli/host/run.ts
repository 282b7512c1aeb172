import type { ProgressLine } from '@/cli/terminal/progress';
import type { DocumentRequest } from '@/engine/pictures/options';
import type { Report } from '@/engine/recipe/report';

export type Pieces = AsyncIterable<string | Uint8Array>;

/** A run in which every step succeeded, whichever host it ran on. */
export interface FinishedRun {
  report: Report;
  json(withRows: boolean): Pieces;
  /** The graph, in the format that the name implies. */
  file(name: string, clusterBy?: string): Pieces;
  document(request: DocumentRequest): Pieces;
}

export interface RunSettings {
  threads?: number;
  progress: ProgressLine;
  /** Hears why the recipe's layout gives way to the automatic one. */
  onLayoutFault(fault: string): void;
  /** Takes the results while the host is still open. */
  use(run: FinishedRun): Promise<void>;
}

import type { ProgressLine } from '@/cli/terminal/progress';
import type { FinishedRun } from '@/node/finished-run';

export interface RunSettings {
  threads?: number;
  progress: ProgressLine;
  /** Hears why the recipe's layout gives way to the automatic one. */
  onLayoutFault(fault: string): void;
  /** Takes the results while the host is still open. */
  use(run: FinishedRun): Promise<void>;
}

import type { Channel, Effort } from '@/engine/operations/operation';
import type { Side } from '@/engine/store/columns';
import type { Row, Value } from '@/engine/store/database';

export interface LoadOutcome {
  ms: number;
  nodeCount: number;
  edgeCount: number;
  notes: string[];
  warnings: string[];
}

export interface WrittenColumn {
  on: Side;
  name: string;
  show?: Channel;
}

export interface StepAnswer {
  status: 'done';
  ms: number;
  finding: string;
  summary: Record<string, Value>;
  warnings: string[];
  table?: Row[];
  header?: string[];
  columns: WrittenColumn[];
}

/** `blocked` follows a step that did not make the graph that this one needs. `held` would take minutes. */
export type StepOutcome =
  | StepAnswer
  | { status: 'failed'; error: string }
  | { status: 'held'; effort: Effort }
  | { status: 'off' | 'waiting' | 'running' | 'blocked' };

/** What a run has found so far, as plain data. `steps` lines up with the recipe's. */
export interface Outcome {
  load: LoadOutcome;
  steps: StepOutcome[];
}

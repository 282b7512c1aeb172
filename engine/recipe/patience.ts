import type { Effort, Operation } from '@/engine/operations/operation';
import type { Graph } from '@/engine/store/graph';

/** How long a step may be expected to take and still start unasked. */
export interface Patience {
  seconds: number;
  threads: number;
  /** The places of the steps that the user wants however long they take. */
  insisted: number[];
}

/** Ends a step before it starts. Its `seconds` allow for the threads. */
export class Held extends Error {
  constructor(readonly effort: Effort) {
    super('The step was held back');
  }
}

export function holdIfSlow(
  operation: Operation,
  parameters: Record<string, unknown>,
  graph: Graph,
  patience: Patience,
): void {
  const facts = graph.facts();
  const seen = { ...facts, directed: facts.directed && parameters.undirected !== true };
  // A step that cannot run at all should say so instead.
  const effort = operation.unsuitable?.(seen) ? undefined : operation.effort?.(seen, parameters);
  const seconds = (effort?.seconds ?? 0) / patience.threads;
  if (seconds > patience.seconds) throw new Held({ ...effort, seconds });
}

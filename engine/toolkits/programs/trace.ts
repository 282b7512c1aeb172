import type { Resources } from '@/engine/operations/context';
import type { Graph } from '@/engine/store/graph';
import type { Trace, TraceWindow } from './trace-types';

/**
 * Runs a program to the end of a window and records it. `parameters` are those of a `program` step, as a
 * recipe has them. A fault in the program or its parameters comes back as the trace's `failure`.
 * Only declared so far: the runtime follows.
 */
export declare function traceProgram(
  graph: Graph,
  resources: Resources,
  parameters: Record<string, unknown>,
  window: TraceWindow,
): Promise<Trace>;

/** What Brandes' method is given, and what it adds up. */
import type { SearchGraph } from './search-graph';

export interface Traffic {
  graph: SearchGraph;
  sources: Int32Array;
  /** By node: how many starts and how many ends of paths it stands for. */
  senders: Float64Array;
  receivers: Float64Array;
  withArcs: boolean;
}

/** By node: paths through it, ends that it reaches, and starts that reach it. By arc: paths along it. */
export function sections(sums: Float64Array, nodeCount: number) {
  return {
    through: sums.subarray(0, nodeCount),
    reaches: sums.subarray(nodeCount, 2 * nodeCount),
    reachedBy: sums.subarray(2 * nodeCount, 3 * nodeCount),
    along: sums.subarray(3 * nodeCount),
  };
}

export type Scores = ReturnType<typeof sections>;

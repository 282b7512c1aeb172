import { InputError } from '@/engine/core/errors';
import { someOf } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import type { StepResult } from '@/engine/operations/operation';
import type { Graph } from '@/engine/store/graph';

/** The result of a step that hands on part of the graph: "Kept 30 of 77 nodes and 98 of 254 edges". */
export function keptPart({ topology: before }: StepContext, graph: Graph): StepResult<never> {
  const { nodeCount, edgeCount } = graph.topology;
  return {
    graph,
    summary: {
      nodes: nodeCount,
      edges: edgeCount,
      removed_nodes: before.nodeCount - nodeCount,
      removed_edges: before.edgeCount - edgeCount,
    },
    finding: `Kept ${someOf(nodeCount, before.nodeCount, 'node')} and ${someOf(edgeCount, before.edgeCount, 'edge')}`,
  };
}

export function checkTotals(totals: Float64Array): void {
  if (totals.includes(Number.POSITIVE_INFINITY)) {
    throw new InputError('The weights add up to more than a number can hold. Scale them down first.');
  }
}

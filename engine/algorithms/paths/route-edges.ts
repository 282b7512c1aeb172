import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

const NONE = -1;

interface Input {
  edges: EdgeList;
  lengths?: Float64Array;
  nodes: number[];
}

/** The edge for each step of a route: the shortest of parallel ones, and the first among equals. */
export const edgesAlong = defineKernel('route edges', ({ edges, lengths, nodes }: Input): Int32Array => {
  const { nodeCount, directed, sources, targets } = edges;
  const chosen = new Int32Array(nodes.length - 1).fill(NONE);
  // A route through landmarks may leave a node several times, so each node heads a list of steps.
  const lastStepFrom = new Int32Array(nodeCount).fill(NONE);
  const earlierStep = chosen.map((_, step) => {
    const earlier = lastStepFrom[nodes[step]];
    lastStepFrom[nodes[step]] = step;
    return earlier;
  });

  function offer(edge: number, from: number, to: number): void {
    for (let step = lastStepFrom[from]; step !== NONE; step = earlierStep[step]) {
      if (nodes[step + 1] !== to) continue;
      if (chosen[step] === NONE || (lengths && lengths[edge] < lengths[chosen[step]])) chosen[step] = edge;
    }
  }

  for (let edge = 0; edge < sources.length; edge++) {
    offer(edge, sources[edge], targets[edge]);
    if (!directed) offer(edge, targets[edge], sources[edge]);
  }
  return chosen;
});

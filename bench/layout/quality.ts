/** How well positions show a graph. Neither measure depends on scale, and neither layout aims at them. */
import type { Positions } from '@/engine/algorithms/layout/force';
import { hopsFrom } from '@/engine/algorithms/layout/walks';
import { mean } from '@/engine/algorithms/sums';
import { Random } from '@/engine/core/random';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';

const SAMPLED_NODES = 200;
/** A node's neighbourhood is what lies within this many hops. */
const NEAR_HOPS = 2;

export interface Quality {
  /** From 0 to 1, and lower is better. */
  stress: number;
  /** From 0 to 1, and higher is better. */
  neighbourhood: number;
}

export const isAsGood = (one: Quality, other: Quality): boolean =>
  one.stress <= other.stress && one.neighbourhood >= other.neighbourhood;

/** Of as many nearest nodes in the picture as the neighbourhood has, the share that belong to it. */
function neighbourhoodKept(hops: Int32Array, distances: Float64Array): number {
  const near = distances.filter((_, node) => hops[node] > 0 && hops[node] <= NEAR_HOPS);
  // The node itself sorts first.
  const radius = distances.toSorted()[near.length];
  const within = (values: Float64Array) => values.filter((distance) => distance <= radius).length;
  // Ties count against, so that piling nodes on one spot gains nothing.
  return within(near) / (within(distances) - 1);
}

/** Both measures, from the same seeded sample of nodes for any positions. */
export function qualityOf(graph: Csr, { x, y }: Positions): Quality {
  const count = nodeCountOf(graph);
  const sample = new Random(1)
    .permutation(count)
    .filter((node) => graph.offsets[node + 1] > graph.offsets[node])
    .subarray(0, SAMPLED_NODES);
  const kept: number[] = [];
  let [pairs, ratios, squares] = [0, 0, 0];
  for (const start of sample) {
    const hops = hopsFrom(graph, start);
    const distances = new Float64Array(count);
    for (let node = 0; node < count; node++) {
      distances[node] = Math.hypot(x[node] - x[start], y[node] - y[start]);
      if (hops[node] <= 0) continue;
      const ratio = distances[node] / hops[node];
      pairs++;
      ratios += ratio;
      squares += ratio * ratio;
    }
    kept.push(neighbourhoodKept(hops, distances));
  }
  // The mean of (scale × ratio − 1)² is least at scale = ratios ÷ squares.
  return { stress: squares === 0 ? 1 : 1 - (ratios * ratios) / (pairs * squares), neighbourhood: mean(kept) };
}

import type { Csr, WeightedCsr } from '@/engine/graph/csr';

function pullPlain({ offsets, targets }: Csr, values: Float64Array, node: number): number {
  const end = offsets[node + 1];
  let arc = offsets[node];
  let total = 0;
  // Four arcs a turn, since a turn's checks cost as much as its work. The order of adding is the same.
  for (; arc + 3 < end; arc += 4) {
    total += values[targets[arc]];
    total += values[targets[arc + 1]];
    total += values[targets[arc + 2]];
    total += values[targets[arc + 3]];
  }
  for (; arc < end; arc++) total += values[targets[arc]];
  return total;
}

function pullWeighted({ offsets, targets }: Csr, weights: Float64Array, values: Float64Array, node: number) {
  let total = 0;
  for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
    total += weights[arc] * values[targets[arc]];
  }
  return total;
}

/** The sum over a node's arcs of the weight times the value at the other end. */
export function pull(arcs: WeightedCsr, values: Float64Array, node: number): number {
  return arcs.weights ? pullWeighted(arcs, arcs.weights, values, node) : pullPlain(arcs, values, node);
}

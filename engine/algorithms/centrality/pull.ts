import type { Csr, WeightedCsr } from '@/engine/graph/csr';

function pullPlain({ offsets, targets }: Csr, values: Float64Array, node: number): number {
  let total = 0;
  for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) total += values[targets[arc]];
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

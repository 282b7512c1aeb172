/**
 * First positions for a small connected graph, by classical scaling of its hop distances (Torgerson,
 * 1952). Forces keep whatever twist they start with, and this start has none.
 */
import { dot } from '@/engine/algorithms/sums';
import type { Random } from '@/engine/core/random';
import { type Csr, nodeCountOf } from '@/engine/graph/csr';
import type { Points } from './points';
import { hopsFrom } from './walks';

const POWER_ITERATIONS = 40;

/** Takes out of `vector` its part along each of the unit vectors, and makes its length 1. */
function orthonormalise(vector: Float64Array, units: Float64Array[]): void {
  for (const unit of units) {
    const along = dot(vector, unit);
    for (let i = 0; i < vector.length; i++) vector[i] -= along * unit[i];
  }
  const length = Math.sqrt(dot(vector, vector)) || 1;
  for (let i = 0; i < vector.length; i++) vector[i] /= length;
}

function leadingAxis(rows: Float64Array[], known: Float64Array[], random: Random): Float64Array {
  let axis = new Float64Array(rows.length).map(() => random.fraction());
  orthonormalise(axis, known);
  for (let round = 0; round < POWER_ITERATIONS; round++) {
    const previous = axis;
    axis = previous.map((value, node) => value + dot(rows[node], previous));
    orthonormalise(axis, known);
  }
  return axis;
}

/** Each axis has length 1. */
export function classicalScaling(graph: Csr, random: Random): Points {
  const count = nodeCountOf(graph);
  const rows = Array.from({ length: count }, (_, node) =>
    new Float64Array(hopsFrom(graph, node)).map((hops) => -hops * hops),
  );
  // Staying square to the constant vector is the same as centring the matrix.
  const constant = new Float64Array(count).fill(1 / Math.sqrt(count));
  const x = leadingAxis(rows, [constant], random);
  return { x, y: leadingAxis(rows, [constant, x], random) };
}

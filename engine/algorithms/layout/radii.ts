import { rangeOf } from './points';

/** The radius in pixels of the least and the greatest node, smaller the more nodes share the frame. */
function radiusRange(nodeCount: number): [number, number] {
  const root = Math.sqrt(Math.max(nodeCount, 1));
  const least = Math.min(7, 0.65 + 36 / root);
  return [least, Math.min(18, 4 + 36 / Math.sqrt(root))];
}

/**
 * A radius per node, whose area grows in step with its value. The largest is held back when most
 * values are close to it, so that a mesh is not a heap of large discs.
 */
export function radiiFor(values: ArrayLike<number>, drawnCount: number): Float32Array {
  const [small, large] = radiusRange(drawnCount);
  const count = values.length;
  const shares = new Float64Array(values);
  for (let node = 0; node < count; node++) {
    if (!Number.isFinite(shares[node])) shares[node] = Number.NaN;
  }
  const [least, most] = rangeOf(shares);
  const radii = new Float32Array(count);
  if (!(most > least)) return radii.fill(1.2 * small);
  let total = 0;
  for (let node = 0; node < count; node++) {
    shares[node] = (shares[node] - least) / (most - least) || 0;
    total += shares[node];
  }
  const growth = Math.min(large * large - small * small, (1.8 * small * small) / (total / count));
  for (let node = 0; node < count; node++) radii[node] = Math.sqrt(small * small + shares[node] * growth);
  return radii;
}

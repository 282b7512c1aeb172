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
  const finite = Float64Array.from(values).map((value) => (Number.isFinite(value) ? value : Number.NaN));
  const [least, most] = rangeOf(finite);
  const shares = finite.map((value) => (value - least) / (most - least) || 0);
  const meanShare = shares.reduce((total, share) => total + share, 0) / shares.length;
  const growth = Math.min(large * large - small * small, (1.8 * small * small) / meanShare);
  if (!(most > least)) return new Float32Array(values.length).fill(1.2 * small);
  return new Float32Array(shares.map((share) => Math.sqrt(small * small + share * growth)));
}

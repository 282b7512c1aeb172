import type { Points } from './points';

const MOST_SWEEPS = 60;

/** Pushes two discs apart if they overlap, the smaller one further, and says whether they did. */
function part({ x, y }: Points, radii: Float32Array, a: number, b: number): boolean {
  const wanted = radii[a] + radii[b];
  const dx = x[b] - x[a] || 1e-3;
  const dy = y[b] - y[a];
  const distance = Math.sqrt(dx * dx + dy * dy);
  if (distance >= 0.99 * wanted) return false;
  const push = (wanted - distance) / (distance * wanted);
  x[a] -= dx * push * radii[b];
  y[a] -= dy * push * radii[b];
  x[b] += dx * push * radii[a];
  y[b] += dy * push * radii[a];
  return true;
}

/**
 * Nudges discs until few overlap, and says whether none does. Sweeping from left to right meets only the
 * pairs that could.
 */
export function separate(points: Points, radii: Float32Array, sweeps = MOST_SWEEPS): boolean {
  const { x } = points;
  const order = Array.from(radii, (_, node) => node);
  const leftOf = (node: number) => x[node] - radii[node];
  let isCrowded = true;
  for (let sweep = 0; isCrowded && sweep < sweeps; sweep++) {
    isCrowded = false;
    order.sort((a, b) => leftOf(a) - leftOf(b) || a - b);
    for (let i = 0; i < order.length; i++) {
      const right = x[order[i]] + radii[order[i]];
      for (let j = i + 1; j < order.length && leftOf(order[j]) < right; j++) {
        if (part(points, radii, order[i], order[j])) isCrowded = true;
      }
    }
  }
  return !isCrowded;
}

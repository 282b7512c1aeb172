/** Makes room for discs. Radii stay as they are, so a picture that is enlarged shows smaller nodes. */
import { centre, type Points } from './points';
import { separate } from './separate';

const ENLARGEMENT = 1.05;
/** Past this, nodes are too small to see, and crowding is the lesser evil. */
const MOST_SPREAD = 1.8;
/** Nudging more overlaps than this for each node would stir communities together. */
const MILD_OVERLAPS = 2;
const MOST_ROUNDS = 60;
const TURNS_PER_ROUND = 12;
const SWEEPS_PER_TURN = 4;

function hasMoreOverlaps({ x, y }: Points, radii: Float32Array, allowed: number): boolean {
  const leftOf = (node: number) => x[node] - radii[node];
  const order = Int32Array.from(radii.keys()).sort((a, b) => leftOf(a) - leftOf(b));
  let count = 0;
  for (let i = 0; i < order.length && count <= allowed; i++) {
    const a = order[i];
    for (let j = i + 1; j < order.length && leftOf(order[j]) < x[a] + radii[a]; j++) {
      const b = order[j];
      const [dx, dy, reach] = [x[b] - x[a], y[b] - y[a], radii[a] + radii[b]];
      if (dx * dx + dy * dy < reach * reach) count++;
    }
  }
  return count > allowed;
}

/** Enlarges the picture, which keeps its shape, until no more than `allowed` pairs overlap. */
export function spread(points: Points, radii: Float32Array, allowed = 0): void {
  for (let scale = 1; scale < MOST_SPREAD && hasMoreOverlaps(points, radii, allowed); scale *= ENLARGEMENT) {
    centre(points, ENLARGEMENT);
  }
}

function turnQuarter({ x, y }: Points): void {
  for (let node = 0; node < x.length; node++) [x[node], y[node]] = [-y[node], x[node]];
}

/** Nudges discs apart, and enlarges the picture whenever that finds no room. */
export function removeOverlaps(points: Points, radii: Float32Array): void {
  spread(points, radii, MILD_OVERLAPS * radii.length);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let isClear = false;
    // Sweeps that all ran one way would carry the large discs along with them.
    for (let turn = 0; turn < TURNS_PER_ROUND; turn++) {
      isClear ||= separate(points, radii, SWEEPS_PER_TURN);
      turnQuarter(points);
    }
    if (isClear) return;
    centre(points, ENLARGEMENT);
  }
}

/** A position per node. */
export interface Points {
  x: Float64Array;
  y: Float64Array;
}

export interface Box {
  left: number;
  bottom: number;
  width: number;
  height: number;
}

/** Every finished layout is centred in a frame of about this many pixels, so that sizes can be in pixels too. */
export const FRAME = { width: 780, height: 520 };

export function newPoints(count: number): Points {
  return { x: new Float64Array(count), y: new Float64Array(count) };
}

/** The least and the greatest value, NaN aside. */
export function rangeOf(values: ArrayLike<number>): [number, number] {
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return [least, most];
}

export function boxAround({ x, y }: Record<keyof Points, ArrayLike<number>>): Box {
  const [left, right] = rangeOf(x);
  const [bottom, top] = rangeOf(y);
  return { left, bottom, width: right - left, height: top - bottom };
}

/** How far a box can be enlarged before it leaves the frame. */
export function scaleToFrame({ width, height }: Box): number {
  return Math.min(FRAME.width / width, FRAME.height / height);
}

/** Scales the points about the middle of their box, which ends up at the origin. */
export function centre(points: Points, scale: number): void {
  const { left, bottom, width, height } = boxAround(points);
  for (let node = 0; node < points.x.length; node++) {
    points.x[node] = (points.x[node] - left - width / 2) * scale;
    points.y[node] = (points.y[node] - bottom - height / 2) * scale;
  }
}

// A turn of about 5°, from a Pythagorean triple: hosts round Math.sin and Math.cos differently.
const COSINE = 528 / 530;
const SINE = 46 / 530;
const HALF_TURN = 36;

function turn({ x, y }: Points): void {
  for (let node = 0; node < x.length; node++) {
    const across = COSINE * x[node] - SINE * y[node];
    y[node] = SINE * x[node] + COSINE * y[node];
    x[node] = across;
  }
}

/** Turns the points to the angle at which the frame shows them largest. */
export function turnToFit(points: Points): void {
  const trial = { x: points.x.slice(), y: points.y.slice() };
  let best = 0;
  for (let step = 0; step < HALF_TURN; step++) {
    const scale = scaleToFrame(boxAround(trial));
    if (scale > best) {
      best = scale;
      points.x.set(trial.x);
      points.y.set(trial.y);
    }
    turn(trial);
  }
}

/** Mirrors centred points so that their emptiest corner is the bottom left, where the legend goes. */
export function clearLegendCorner({ x, y }: Points): void {
  const crowding = [0, 0, 0, 0];
  for (let node = 0; node < x.length; node++) {
    const reach = Math.max(0, Math.abs(x[node]) - FRAME.width / 5);
    crowding[(x[node] > 0 ? 1 : 0) + (y[node] > 0 ? 2 : 0)] += reach * Math.abs(y[node]);
  }
  const corner = crowding.indexOf(Math.min(...crowding));
  for (let node = 0; node < x.length; node++) {
    if (corner & 1) x[node] = -x[node];
    if (corner & 2) y[node] = -y[node];
  }
}

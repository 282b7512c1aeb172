export const SCALES = { linear: 'Linear', sqrt: 'Square root', log: 'Logarithmic' };
export type ScaleName = keyof typeof SCALES;

/** What a style may ask for: radii of nodes and widths of edges, in about pixels. */
export const SIZE_LIMITS = { nodes: [0.5, 40], edges: [0.5, 20] } as const;
export const EDGE_STRENGTHS = [0, 4] as const;
export const MOST_LABELS = 250;

export interface Scale {
  least: number;
  most: number;
  /** From 0 at the least value to 1 at the greatest. NaN for a missing value. */
  shareOf(value: number): number;
}

/** A log scale over values that reach zero or below is shifted, by the least step up from the lowest. */
function logOrigin(values: Float64Array, least: number): number {
  if (least > 0) return 0;
  const next = values.reduce((low, value) => (value > least && value < low ? value : low), Number.MAX_VALUE);
  return least - (next - least);
}

function finiteRange(values: Float64Array): [number, number] {
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (!Number.isFinite(value)) continue;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return least <= most ? [least, most] : [0, 0];
}

function bend(value: number, name: ScaleName): number {
  if (name === 'linear') return value;
  return name === 'sqrt' ? Math.sqrt(value) : Math.log(value);
}

export function scaleOver(values: Float64Array, name: ScaleName): Scale {
  const [least, most] = finiteRange(values);
  const origin = name === 'log' ? logOrigin(values, least) : least;
  const low = bend(least - origin, name);
  const span = bend(most - origin, name) - low;
  const shareOf = (value: number) =>
    Number.isFinite(value) ? (bend(value - origin, name) - low) / span || 0 : Number.NaN;
  return { least, most, shareOf };
}

/** The ends of a scale for a legend, and between them a round value near its middle. */
export function sampleValues({ least, most, shareOf }: Scale, areWhole: boolean): number[] {
  if (!(least < most)) return [];
  let [low, high] = [least, most];
  for (let halvings = 0; halvings < 60; halvings++) {
    const middle = low / 2 + high / 2;
    if (shareOf(middle) < 0.5) low = middle;
    else high = middle;
  }
  const middle = [1, 2, 3, 4]
    .map((digits) => Number((areWhole ? Math.round(low) : low).toPrecision(digits)))
    .find((round) => Math.abs(shareOf(round) - 0.5) < 0.2 && round > least && round < most);
  return middle === undefined ? [least, most] : [least, middle, most];
}

/**
 * The order in which to place a pattern's variables, and conditions under which each match is met once,
 * however symmetric the pattern is (Grochow and Kellis, 2007).
 */

/** Bits of a link from one variable to another. Any link has `JOINED`; the others demand a direction. */
export const JOINED = 1;
export const OUTWARD = 2;
export const INWARD = 4;

export const ANY_LABEL = -1;

export interface Pattern {
  /** links[a][b], which is 0 where the pattern asks for no edge. */
  links: number[][];
  /** The number of the label that each variable demands, or `ANY_LABEL`. */
  labels: number[];
}

/** The pattern with its variables renumbered in the order of placing. */
export interface Plan extends Pattern {
  /** The variable of the original pattern at each position. */
  order: number[];
  /** For each position, the earlier ones whose nodes must have lower numbers than its own. */
  after: number[][];
}

/** Each variable is tied to as many and as early ones as possible, so that candidates dwindle soon. */
function placingOrder({ links, labels }: Pattern): number[] {
  const order: number[] = [];
  const waiting = labels.map((_, variable) => variable);
  const ties = (variable: number) =>
    order.reduce((total, other, at) => total + (links[variable][other] ? 1 + 2 ** -(at + 1) : 0), 0);
  const demands = (variable: number) =>
    2 * links[variable].filter(Boolean).length + Number(labels[variable] !== ANY_LABEL);
  while (waiting.length > 0) {
    waiting.sort((a, b) => ties(b) - ties(a) || demands(b) - demands(a) || a - b);
    order.push(waiting.shift() as number);
  }
  return order;
}

/** Whether some symmetry leaves the variables before `from` in place and takes `from` to `to`. */
function hasSymmetry({ links, labels }: Pattern, from: number, to: number): boolean {
  const variables = labels.map((_, variable) => variable);
  const looks = links.map((row, variable) => `${labels[variable]} ${row.toSorted()}`);
  function extend(images: number[]): boolean {
    const next = images.length;
    if (next === variables.length) return true;
    const fits = (image: number) =>
      looks[image] === looks[next] &&
      images.every((placed, earlier) => placed !== image && links[placed][image] === links[earlier][next]);
    return (next === from ? [to] : variables).some((image) => fits(image) && extend([...images, image]));
  }
  return extend(variables.slice(0, from));
}

export function planSearch(pattern: Pattern): Plan {
  const order = placingOrder(pattern);
  const ordered = {
    links: order.map((a) => order.map((b) => pattern.links[a][b])),
    labels: order.map((variable) => pattern.labels[variable]),
  };
  const positions = order.map((_, position) => position);
  const after = positions.map((to) =>
    positions.slice(0, to).filter((from) => hasSymmetry(ordered, from, to)),
  );
  return { ...ordered, order, after };
}

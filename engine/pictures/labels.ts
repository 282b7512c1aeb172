import { cutShort } from '@/engine/core/words';

/** Where a scene's nodes fall in a rectangle of pixels. */
export interface Placing {
  width: number;
  height: number;
  x(node: number): number;
  y(node: number): number;
  radius(node: number): number;
  isInView(node: number): boolean;
}

export interface Rectangle {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface PlacedLabel extends Rectangle {
  text: string;
}

interface LabelRequest {
  /** The nodes to label, most important first. */
  candidates: Iterable<number>;
  /** How many of the first candidates are labelled even if that hides a node. */
  insisted: number;
  labels: readonly string[];
  projection: Placing;
  measure(text: string): number;
  /** What no label may touch, such as the legend. */
  obstacles: Rectangle[];
  /** The most labels to place. */
  limit: number;
}

export const LABEL_HEIGHT = 14;
const GAP = 3;
/** Clear space between two labels, so that they are not read as one. */
const SPACING = 5;
const LONGEST = 28;
/** The radius from which a disc can bear its own name. */
const LARGE_DISC = 19;
const MOST_TRIED = 250;
const PIXELS_PER_LABEL = 20_000;
/** The largest nodes are named even where that hides a small one. */
export const ALWAYS_NAMED = 8;
/** Among more nodes than this, labels hide the picture sooner than they explain it. */
export const CROWD = 300;

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const scattered = (node: number) => (node * GOLDEN_RATIO) % 1;

/** Equal nodes are taken from all over the file, since neighbours in it are often neighbours in the picture. */
export function largestFirst(sizes: ArrayLike<number>): number[] {
  return Array.from(sizes, (_, node) => node).sort(
    (a, b) => sizes[b] - sizes[a] || scattered(a) - scattered(b),
  );
}

/** How many labels suit the room. When few nodes are in view there is room to name them all. */
export function labelLimit(candidates: readonly number[], projection: Placing): number {
  const room = Math.ceil((projection.width * projection.height) / PIXELS_PER_LABEL);
  const inView = candidates.reduce((count, node) => count + Number(projection.isInView(node)), 0);
  return inView <= 2 * room ? inView : room / (inView > CROWD ? 2 : 1);
}

export function touches(a: Rectangle, b: Rectangle, margin = 0): boolean {
  return (
    a.left < b.left + b.width + margin &&
    b.left < a.left + a.width + margin &&
    a.top < b.top + b.height + margin &&
    b.top < a.top + a.height + margin
  );
}

export const shorten = (text: string) => (text.length > LONGEST ? cutShort(text, LONGEST - 1) : text);

/** Right, left, above and below, or the middle of a disc that is about as wide as the label. */
function spotsAround(x: number, y: number, radius: number, width: number): Rectangle[] {
  if (radius > LARGE_DISC && 2.6 * radius > width) {
    return [{ left: x - width / 2, top: y - LABEL_HEIGHT / 2, width, height: LABEL_HEIGHT }];
  }
  const reach = radius + GAP;
  return [
    { left: x + reach, top: y - LABEL_HEIGHT / 2 },
    { left: x - reach - width, top: y - LABEL_HEIGHT / 2 },
    { left: x - width / 2, top: y - reach - LABEL_HEIGHT },
    { left: x - width / 2, top: y + reach },
  ].map((corner) => ({ ...corner, width, height: LABEL_HEIGHT }));
}

/** Greedily gives each label the side of its node where it hides least. Labels never overlap. */
export function placeLabels(request: LabelRequest): PlacedLabel[] {
  const { projection, obstacles } = request;
  const nodes: number[] = [];
  for (const node of request.candidates) {
    if (projection.isInView(node) && nodes.push(node) >= Math.max(MOST_TRIED, 2 * request.limit)) break;
  }
  const discs = nodes.map((node) => {
    const half = 0.8 * projection.radius(node);
    return {
      left: projection.x(node) - half,
      top: projection.y(node) - half,
      width: 2 * half,
      height: 2 * half,
    };
  });

  const placed: PlacedLabel[] = [];
  const labelled: Rectangle[] = [];
  const isFree = (spot: Rectangle) =>
    spot.left >= 0 &&
    spot.top >= 0 &&
    spot.left + spot.width <= projection.width &&
    spot.top + spot.height <= projection.height &&
    !placed.some((other) => touches(spot, other, SPACING)) &&
    ![...obstacles, ...labelled].some((other) => touches(spot, other));

  for (const [rank, node] of nodes.entries()) {
    if (placed.length >= request.limit) break;
    if ([...obstacles, ...placed].some((other) => touches(discs[rank], other))) continue;
    const text = shorten(request.labels[node]);
    const [best] = spotsAround(
      projection.x(node),
      projection.y(node),
      projection.radius(node),
      request.measure(text),
    )
      .filter(isFree)
      .map((spot) => ({
        spot,
        hidden: discs.filter((disc, at) => at !== rank && touches(spot, disc)).length,
      }))
      .sort((a, b) => a.hidden - b.hidden);
    if (!best || (best.hidden > 0 && rank >= request.insisted)) continue;
    placed.push({ ...best.spot, text });
    labelled.push(discs[rank]);
  }
  return placed;
}

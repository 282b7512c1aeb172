import { type Item, lastEstimate } from './item';

export type Point = [x: number, y: number];

/** How far a prior stands from its variable, which it would hide. Fixed, so that two files' priors compare equal. */
const ASIDE = 0.5;

/** Where a factor is drawn, from where its variables are. */
export function placeAmid(ends: readonly Point[]): Point {
  const aside = ends.length === 1 ? ASIDE : 0;
  const middle = (axis: number) => ends.reduce((sum, end) => sum + end[axis], 0) / ends.length - aside;
  return [middle(0), middle(1)];
}

/** Where the file's estimates put each node, if they spread every variable over a plane. */
export function filePositions(items: readonly Item[]): Map<string, Point> | undefined {
  const places = new Map<string, Point>();
  for (const item of items) {
    if (item.kind === 'factor') continue;
    const [x, y] = lastEstimate(item) ?? [];
    if (y === undefined) return undefined;
    places.set(item.id, [x, y]);
  }
  const [first, ...others] = places.values();
  if (others.every(([x, y]) => x === first[0] && y === first[1])) return undefined;
  for (const { id, variables } of items) {
    if (!variables) continue;
    const ends = variables.map((variable) => places.get(variable) as Point);
    places.set(id, placeAmid(ends));
  }
  return places;
}

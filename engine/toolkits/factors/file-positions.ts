import type { Item } from './item';

type Point = [x: number, y: number];

/** Where the file's first estimates put each node, if they spread every variable over a plane. */
export function filePositions(items: readonly Item[]): Map<string, Point> | undefined {
  const places = new Map<string, Point>();
  for (const { id, kind, estimates } of items) {
    if (kind === 'factor') continue;
    const [[x, y] = []] = estimates.values();
    if (y === undefined) return undefined;
    places.set(id, [x, y]);
  }
  const points = [...places.values()];
  const spread = points.reduce(
    (most, [x, y]) => Math.max(most, Math.abs(x - points[0][0]), Math.abs(y - points[0][1])),
    0,
  );
  if (spread === 0) return undefined;
  for (const { id, variables } of items) {
    if (!variables) continue;
    const ends = variables.map((variable) => places.get(variable) as Point);
    // A prior stands beside its variable, which it would otherwise hide.
    const aside = ends.length === 1 ? spread / 30 : 0;
    const middle = (axis: number) => ends.reduce((sum, end) => sum + end[axis], 0) / ends.length - aside;
    places.set(id, [middle(0), middle(1)]);
  }
  return places;
}

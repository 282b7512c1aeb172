/** Keeps edges with the same ends apart. The lanes are those of Sigma's own programs, so every drawing agrees. */
import type { Scene, SceneEdges } from '@/engine/scene/scene';

export interface Lane {
  /** Its place among the edges that join the same two nodes. */
  index: number;
  /** How far its control point lies to the left of its way, as a share of its length. */
  bend: number;
}

/** An edge past `MOST_PARALLEL` in one direction has no lane, and is not drawn. */
export type Lanes = (Lane | undefined)[];

/** More edges than this between two nodes could not be told apart, and Sigma's cost grows with their square. */
export const MOST_PARALLEL = 12;
const BEND = 0.25;
const ALONE: Lane = { index: 0, bend: 0 };
/** More than any scene's nodes, so that two of them make one key. */
const KEY_BASE = 2 ** 26;

/** With `areWaysShared`, an edge and its reverse may lie on one line, where only arrows tell them apart. */
export function lanesOf(
  sources: ArrayLike<number>,
  targets: ArrayLike<number>,
  areWaysShared = false,
): Lanes {
  const counts = new Map<number, number>();
  const countOf = (source: number, target: number) => counts.get(source * KEY_BASE + target) ?? 0;
  const places = Array.from(sources, (source, edge) => {
    const place = countOf(source, targets[edge]);
    if (place < MOST_PARALLEL) counts.set(source * KEY_BASE + targets[edge], place + 1);
    return place;
  });
  return places.map((place, edge) => {
    if (place === MOST_PARALLEL) return undefined;
    const [source, target] = [sources[edge], targets[edge]];
    const opposite = areWaysShared || source === target ? 0 : countOf(target, source);
    const count = countOf(source, target) + opposite;
    if (count === 1) return ALONE;
    // Sigma compares its keys as text.
    const isBackward = String(source) > String(target);
    const index = isBackward ? opposite + place : place;
    return { index, bend: BEND * (index - (count - 1) / 2) * (isBackward ? -1 : 1) };
  });
}

const known = new WeakMap<SceneEdges, { key: string; lanes: Lanes }>();

/** For the edges that are drawn. The bulk layer spares itself a curve for each two-way link. */
export function drawnLanes({ edges, drawnEdgeCount, directed }: Scene, isBulk = false): Lanes {
  const areWaysShared = isBulk && directed;
  const key = `${drawnEdgeCount} ${areWaysShared}`;
  const kept = known.get(edges);
  if (kept?.key === key) return kept.lanes;
  const lanes = lanesOf(edges.sources.subarray(0, drawnEdgeCount), edges.targets, areWaysShared);
  known.set(edges, { key, lanes });
  return lanes;
}

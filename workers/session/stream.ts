import { Cancelled } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import type { Frame } from '@/engine/operations/streaming/plan';
import { openPlayback, type Playback } from '@/engine/operations/streaming/playback';
import { flagsOf } from '@/engine/scene/highlight';
import type { Row } from '@/engine/store/database';
import type { Current } from './current';
import { type NamedNode, nameNodes, type Styled } from './nodes';
import { findTable } from './results';

/** Putting the edges in order of arrival is done once for each run of a step. */
const playbacks = new WeakMap<Row[], Playback>();

async function playbackOf(current: Current, key: number) {
  const { table, graph, index } = findTable(current, key);
  if (index === undefined) throw new Cancelled();
  const compute = current.pool.compute(unwatched);
  const { params } = current.recipe.steps[index];
  const playback = playbacks.get(table) ?? (await openPlayback(graph, params, { compute, job: unwatched }));
  playbacks.set(table, playback);
  return { playback, table, graph, compute };
}

/** What holds for the whole of a stream. */
export interface Stream {
  frames: Frame[];
  /** Missing when a later step has changed the graph, so that the canvas shows other nodes or edges. */
  canvas?: { target: NamedNode; highest: number };
}

export async function streamFrames(
  current: Current,
  { key, style }: Styled & { key: number },
): Promise<Stream> {
  const { playback, table, graph } = await playbackOf(current, key);
  const { frames, target } = playback;
  if (graph.shapeKey !== current.analysis.graph.shapeKey) return { frames };
  const [named] = await nameNodes(current, { nodes: [target], style });
  // No estimate is above the target's, which the table has in every frame.
  const highest = table.reduce((most, { estimate }) => Math.max(most, Number(estimate)), 0);
  return { frames, canvas: { target: named, highest } };
}

/** Every node's estimate in one frame, and a flag for each edge that is in its window. */
export async function streamFrame(current: Current, { key, frame }: { key: number; frame: number }) {
  const { playback, graph, compute } = await playbackOf(current, key);
  return {
    frame,
    estimates: await playback.estimatesAt(frame, compute),
    inWindow: flagsOf(graph.count('edges'), playback.edgesAt(frame)),
  };
}

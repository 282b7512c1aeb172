/** Nodes that the user has put in place. Pins come after the layout, so moving a node never reruns it. */
import type { Positions } from '@/engine/algorithms/layout/force';
import type { Graph } from '@/engine/store/graph';
import { numbersById } from '@/engine/store/search';
import { digestOf } from './overview/lit';
import { isReduced } from './overview/place';
import type { Scene } from './scene';
import type { View } from './view';

interface PinInput {
  graph: Graph;
  view: Pick<View, 'pins'>;
}

type Spots = Map<number, { x: number; y: number }>;

/** An opened group or a neighbourhood has a layout of its own, so it has its own pins. Nothing for the whole. */
export const partOf = ({ place, nodes }: Scene): number | undefined =>
  place && isReduced(place) ? digestOf(nodes.rows) : undefined;

/** A pin on a node that the graph lacks waits for it, as when a filter is on. */
async function spotsByRow({ graph, view }: PinInput, part?: number): Promise<Spots> {
  const pins = view.pins?.filter((pin) => pin[3] === part) ?? [];
  const rows = await numbersById(
    graph,
    pins.map(([id]) => id),
  );
  const spots: Spots = new Map();
  for (const [id, x, y] of pins) {
    const row = rows.get(id);
    if (row !== undefined) spots.set(row, { x, y });
  }
  return spots;
}

/** A copy of the positions, with some of them elsewhere. */
export function movedTo(positions: Positions, spots: Spots): Positions {
  const x = new Float32Array(positions.x);
  const y = new Float32Array(positions.y);
  for (const [node, spot] of spots) {
    x[node] = spot.x;
    y[node] = spot.y;
  }
  return { x, y };
}

/** `positions` has every node of the graph. */
export async function pinnedPositions(positions: Positions, input: PinInput): Promise<Positions> {
  const spots = await spotsByRow(input);
  return spots.size > 0 ? movedTo(positions, spots) : positions;
}

export async function withPins(scene: Scene, input: PinInput): Promise<Scene> {
  const byRow = await spotsByRow(input, partOf(scene));
  if (byRow.size === 0) return scene;
  const { nodes } = scene;
  const spots: Spots = new Map();
  for (const [node, row] of nodes.rows.entries()) {
    const spot = byRow.get(row);
    if (spot) spots.set(node, spot);
  }
  return {
    ...scene,
    nodes: { ...nodes, ...movedTo(nodes, spots) },
    pins: { nodes: [...spots.keys()] },
  };
}

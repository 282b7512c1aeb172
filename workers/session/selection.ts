import { flagsOf } from '@/engine/scene/highlight';
import type { Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import type { Current } from './current';

/** The page's main thread goes through the selection to draw it, so it cannot be as large as a graph. */
export const MOST_SELECTED = 100_000;

/** Part of a question whose answer marks the selection. It changes when the selection does. */
export interface Marked {
  selectionVersion?: number;
}

export interface Chosen {
  nodes: number[];
  /** More than `nodes` has, when there were too many to select. */
  total: number;
}

let noted: { shape: string; nodes: Int32Array; masks: Partial<Record<Side, Uint8Array>> } | undefined;

/** The page says once what is selected, so that no later question has to carry it. */
export function noteSelection({ analysis }: Current, nodes: Int32Array): void {
  noted = { shape: analysis.graph.shapeKey, nodes, masks: {} };
}

function maskOf(graph: Graph, side: Side, nodes: Int32Array): Uint8Array {
  const isSelected = flagsOf(graph.count('nodes'), nodes);
  if (side === 'nodes') return isSelected;
  const { sources, targets } = graph.topology.edges;
  const endsNeeded = nodes.length === 1 ? 1 : 2;
  const mask = new Uint8Array(sources.length);
  for (let edge = 0; edge < mask.length; edge++) {
    mask[edge] = Number(isSelected[sources[edge]] + isSelected[targets[edge]] >= endsNeeded);
  }
  return mask;
}

/** 1 for each selected node; or for each edge of the one selected node, or between several. */
export function selectedMask(graph: Graph, side: Side): Uint8Array {
  if (noted?.shape !== graph.shapeKey) return new Uint8Array(graph.count(side));
  noted.masks[side] ??= maskOf(graph, side, noted.nodes);
  return noted.masks[side];
}

export function rowsWhere(count: number, isWanted: (row: number) => unknown): number[] {
  const rows: number[] = [];
  for (let row = 0; row < count; row++) if (isWanted(row)) rows.push(row);
  return rows;
}

/** The nodes that these rows are, or that they join. */
export function nodesOfRows(graph: Graph, side: Side, rows: Iterable<number>): Chosen {
  const { sources, targets } = graph.topology.edges;
  const isSeen = new Uint8Array(graph.count('nodes'));
  const chosen: Chosen = { nodes: [], total: 0 };
  function add(node: number) {
    if (isSeen[node]) return;
    isSeen[node] = 1;
    if (chosen.total++ < MOST_SELECTED) chosen.nodes.push(node);
  }
  for (const row of rows) {
    add(side === 'nodes' ? row : sources[row]);
    if (side === 'edges') add(targets[row]);
  }
  return chosen;
}

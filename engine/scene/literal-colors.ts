import { color as parseCss } from 'd3-color';
import { firstMembers } from '@/engine/algorithms/groups';
import { type Groups, readGroups } from '@/engine/store/arrays';
import type { Side, StoredColumn } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { readAt } from '@/engine/store/rows';

export const NO_COLOR = -1;
/** Files name a few colours that CSS lacks, such as Graphviz's `lightblue2`. */
const LEAST_SHARE = 0.8;
const SAMPLE = 100;

function parseColor(value: Value): number {
  const rgb = parseCss(String(value))?.rgb();
  return rgb && rgb.opacity > 0 ? Number.parseInt(rgb.formatHex().slice(1), 16) : NO_COLOR;
}

/** The colour that each group's value names, unless the column holds something other than colours. */
export async function literalColors(
  graph: Graph,
  column: StoredColumn,
  groups: Groups,
): Promise<Int32Array | undefined> {
  if (column.type !== 'text') return undefined;
  const firstRows = firstMembers(groups);
  const valuesAt = async (rows: Int32Array) => (await readAt(graph, [column], rows))[0];
  const sample = (await valuesAt(firstRows.subarray(0, SAMPLE))).filter(Boolean);
  const named = sample.filter((value) => parseColor(value) !== NO_COLOR).length;
  if (named === 0 || named < LEAST_SHARE * sample.length) return undefined;
  return Int32Array.from(await valuesAt(firstRows), parseColor);
}

/** A colour or `NO_COLOR` for each row. */
export async function readColors(graph: Graph, side: Side, column: StoredColumn) {
  const groups = await readGroups(graph, side, column);
  const colors = await literalColors(graph, column, groups);
  return colors && groups.of.map((group) => colors[group]);
}

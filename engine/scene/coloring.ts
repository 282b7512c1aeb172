import { groupSizes } from '@/engine/algorithms/groups';
import { rangeOf } from '@/engine/algorithms/layout/points';
import { topRows } from '@/engine/algorithms/top';
import { type Groups, readGroups, readNumbers } from '@/engine/store/arrays';
import type { Side, StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { readAt, readLabels } from '@/engine/store/rows';
import { literalColors, NO_COLOR } from './literal-colors';
import { GROUP_COLORS, OTHER_COLOR, RAMP, rampColor } from './palette';
import type { ColorLegend, LegendEntry } from './scene';

/** A colour for every node or edge, and the legend that explains them. */
export interface Coloring {
  colors: Uint32Array;
  entries?: Uint8Array;
  legend: ColorLegend;
}

/** Each group's node with the most edges. */
function leadersOf({ of, count }: Groups, degrees: Int32Array): Int32Array {
  const leaders = new Int32Array(count).fill(-1);
  for (let node = 0; node < of.length; node++) {
    const leader = leaders[of[node]];
    if (leader < 0 || degrees[node] > degrees[leader]) leaders[of[node]] = node;
  }
  return leaders;
}

/** A step's group numbers and a file's colour codes mean nothing to a reader, so those groups take their leaders' names. */
async function nameGroups(
  graph: Graph,
  column: StoredColumn,
  leaders: number[],
  areColors: boolean,
): Promise<(string | null)[]> {
  const [values] = await readAt(graph, [column], leaders);
  const areCodes = areColors
    ? values.some((value) => /[#(]/.test(String(value)))
    : column.origin === 'step' && column.type === 'integer';
  const labels = areCodes && (await readLabels(graph, leaders));
  return values.map((value, index) => {
    if (value === null) return null;
    if (!labels) return String(value) || '(empty)';
    // A bare number would be taken for the number of the group.
    return /^\d+$/.test(labels[index]) ? `Around ${labels[index]}` : labels[index];
  });
}

/** A step numbers its groups by size. Going by that number, they keep their colours when a transform shrinks them. */
async function paletteFor(graph: Graph, column: StoredColumn, leaders: number[]): Promise<number[]> {
  if (column.origin !== 'step' || column.type !== 'integer') return GROUP_COLORS;
  const [numbers] = await readAt(graph, [column], leaders);
  const colors = numbers.map((number) => GROUP_COLORS[number as number]);
  return colors.every(Boolean) ? colors : GROUP_COLORS;
}

async function colorByGroup(graph: Graph, column: StoredColumn, groups: Groups, degrees: Int32Array) {
  const counts = groupSizes(groups);
  const leaders = leadersOf(groups, degrees);
  const literal = await literalColors(graph, column, groups);
  // One spare, since the nodes without a value get no colour of their own.
  const largest = topRows(counts, GROUP_COLORS.length + 1);
  const names = await nameGroups(
    graph,
    column,
    largest.map((group) => leaders[group]),
    literal !== undefined,
  );
  const shown = largest
    .flatMap((group, rank) => (names[rank] === null ? [] : [{ group, name: names[rank] }]))
    .slice(0, GROUP_COLORS.length);

  const palette = await paletteFor(
    graph,
    column,
    shown.map(({ group }) => leaders[group]),
  );
  const ownColors = literal?.map((color) => (color === NO_COLOR ? OTHER_COLOR : color));
  const entryOf = new Uint8Array(groups.count).fill(shown.length);
  const listed: LegendEntry[] = shown.map(({ group, name }, entry) => {
    entryOf[group] = entry;
    return { name, count: counts[group], color: ownColors?.[group] ?? palette[entry] };
  });
  const rest = listed.reduce((left, { count }) => left - count, groups.of.length);
  const isRestMissing = groups.count === shown.length + 1 && names.includes(null);
  if (rest > 0) listed.push({ name: isRestMissing ? 'No value' : 'Other', count: rest, color: OTHER_COLOR });

  const entries = new Uint8Array(groups.of.map((group) => entryOf[group]));
  const colors = Uint32Array.from(groups.of, (group) => ownColors?.[group] ?? listed[entryOf[group]].color);
  const title = literal ? 'Colours from the file' : column.title;
  // A file's one colour, or its gradient of many, marks no groups that are worth a list.
  if (literal && (groups.count === 1 || (rest > 0 && !isRestMissing))) {
    return { colors, legend: { kind: 'literal', title } } satisfies Coloring;
  }
  return {
    colors,
    entries,
    legend: { kind: 'groups', title, entries: listed },
  } satisfies Coloring;
}

export async function colorByRamp(graph: Graph, side: Side, column: StoredColumn): Promise<Coloring> {
  const read = await readNumbers(graph, side, column);
  const values = read.map((value) => (Number.isFinite(value) ? value : Number.NaN));
  const range = rangeOf(values);
  const [least, most] = range[0] <= range[1] ? range : [0, 0];
  const colors = Uint32Array.from(values, (value) =>
    Number.isNaN(value) ? OTHER_COLOR : rampColor((value - least) / (most - least) || 0),
  );
  const missing = values.filter(Number.isNaN).length;
  return { colors, legend: { kind: 'ramp', title: column.title, least, most, missing, stops: RAMP } };
}

/** Whole numbers are groups when a step says so, or when a file has only a few different ones. */
export async function colorBy(
  graph: Graph,
  column: StoredColumn,
  isGrouping: boolean,
  degrees: Int32Array,
): Promise<Coloring> {
  const isWhole = column.type === 'integer';
  if (column.type === 'number' || (isWhole && column.origin === 'step' && !isGrouping)) {
    return colorByRamp(graph, 'nodes', column);
  }
  const groups = await readGroups(graph, 'nodes', column);
  if (isWhole && !isGrouping && groups.count > 2 * GROUP_COLORS.length)
    return colorByRamp(graph, 'nodes', column);
  return colorByGroup(graph, column, groups, degrees);
}

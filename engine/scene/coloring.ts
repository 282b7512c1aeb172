import { groupSizes } from '@/engine/algorithms/groups';
import { topRows } from '@/engine/algorithms/top';
import { type Groups, readGroups, readNumbers } from '@/engine/store/arrays';
import { isNumeric, type Side, type StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { readAt, readLabels } from '@/engine/store/rows';
import { literalColors, NO_COLOR } from './literal-colors';
import { GROUP_COLORS, OTHER_COLOR, PALETTES, RAMPS, rampColor } from './palette';
import { SCALES, scaleOver } from './scales';
import type { ColorLegend, LegendEntry } from './scene';
import type { Rules } from './style-schema';

/** A colour for every node or edge, and the legend that explains them. */
export interface Coloring {
  colors: Uint32Array;
  entries?: Uint8Array;
  legend: ColorLegend;
}

/** A column to colour by, and how. */
export interface ColorRequest {
  graph: Graph;
  side: Side;
  column: StoredColumn;
  rules: Rules;
  /** Whether a step says that its numbers are groups. */
  isGrouping: boolean;
  /** For nodes. */
  degrees?: Int32Array;
}

/** Each group's node with the most edges, or its first edge. */
export function leadersOf({ of, count }: Groups, degrees?: Int32Array): Int32Array {
  const leaders = new Int32Array(count).fill(-1);
  for (let node = 0; node < of.length; node++) {
    const leader = leaders[of[node]];
    if (leader < 0 || (degrees && degrees[node] > degrees[leader])) leaders[of[node]] = node;
  }
  return leaders;
}

/** A bare number would be taken for the number of the group. */
export const nameAfterLeader = (label: string): string => (/^\d+$/.test(label) ? `Around ${label}` : label);

/** A step's group numbers and a file's colour codes mean nothing to a reader, so those groups take their leaders' names. */
export async function nameGroups(
  { graph, side, column, isGrouping }: Omit<ColorRequest, 'rules'>,
  leaders: number[],
  areColors: boolean,
): Promise<(string | null)[]> {
  const [values] = await readAt(graph, [column], leaders);
  const areCodes = areColors
    ? values.some((value) => /[#(]/.test(String(value)))
    : isGrouping && column.type === 'integer';
  const labels = areCodes && side === 'nodes' && (await readLabels(graph, leaders));
  return values.map((value, index) => {
    if (value === null) return null;
    if (!labels) return String(value) || '(empty)';
    return nameAfterLeader(labels[index]);
  });
}

/** A step numbers its groups by size. Going by that number, they keep their colours when a transform shrinks them. */
async function paletteFor({ graph, column, isGrouping }: ColorRequest, palette: number[], leaders: number[]) {
  if (!isGrouping || column.type !== 'integer') return palette;
  const [numbers] = await readAt(graph, [column], leaders);
  const colors = numbers.map((number) => palette[number as number]);
  return colors.every(Boolean) ? colors : palette;
}

async function colorByGroup(request: ColorRequest, groups: Groups) {
  const { graph, column, rules, degrees } = request;
  const choices = PALETTES[rules.palette ?? 'weft'].colors;
  const counts = groupSizes(groups);
  const leaders = leadersOf(groups, degrees);
  const literal = await literalColors(graph, column, groups);
  // One spare, since the nodes without a value get no colour of their own.
  const largest = topRows(counts, choices.length + 1);
  const names = await nameGroups(
    request,
    largest.map((group) => leaders[group]),
    literal !== undefined,
  );
  const shown = largest
    .flatMap((group, rank) => (names[rank] === null ? [] : [{ group, name: names[rank] }]))
    .slice(0, choices.length);

  const palette = await paletteFor(
    request,
    choices,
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

async function colorByRamp({ graph, side, column, rules }: ColorRequest): Promise<Coloring> {
  const { ramp = 'weft', reversed, colorScale = 'linear' } = rules;
  const values = await readNumbers(graph, side, column);
  const { least, most, shareOf } = scaleOver(values, colorScale);
  const stops = reversed ? RAMPS[ramp].colors.toReversed() : RAMPS[ramp].colors;
  const shares = values.map(shareOf);
  const colors = Uint32Array.from(shares, (share) =>
    Number.isNaN(share) ? OTHER_COLOR : rampColor(share, stops),
  );
  const missing = shares.filter(Number.isNaN).length;
  const title = column.title + (colorScale === 'linear' ? '' : ` (${SCALES[colorScale].toLowerCase()})`);
  return { colors, legend: { kind: 'ramp', title, least, most, missing, stops } };
}

/** Left to themselves, whole numbers are groups when a step says so, or when a file has only a few. */
export async function colorBy(request: ColorRequest): Promise<Coloring> {
  const { graph, side, column, rules, isGrouping } = request;
  const mayBeScale = isNumeric(column) && rules.colorAs !== 'groups';
  const isScore = column.type === 'number' || (column.origin === 'step' && !isGrouping);
  if (mayBeScale && (rules.colorAs === 'scale' || isScore)) return colorByRamp(request);
  const groups = await readGroups(graph, side, column);
  const few = (side === 'nodes' ? 2 : 1) * GROUP_COLORS.length;
  if (mayBeScale && !isGrouping && groups.count > few) return colorByRamp(request);
  return colorByGroup(request, groups);
}

/** With the entry that the rules show alone marked in its legend. */
export function withIsolation<Colors extends Partial<Coloring>>(
  coloring: Colors,
  { isolated }: Rules,
): Colors {
  const { legend } = coloring;
  if (legend?.kind !== 'groups' || isolated?.title !== legend.title) return coloring;
  const entry = legend.entries.findIndex(({ name }) => name === isolated.entry);
  return entry < 0 ? coloring : { ...coloring, legend: { ...legend, isolated: entry } };
}

import { groupSizes } from '@/engine/algorithms/groups';
import { type Groups, readGroups, readNumbers } from '@/engine/store/arrays';
import { isNumeric } from '@/engine/store/columns';
import { readAt, readLabels } from '@/engine/store/rows';
import { type GroupedColumn, slotsOf } from './group-slots';
import { leadersOf } from './leaders';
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
export interface ColorRequest extends GroupedColumn {
  rules: Rules;
  /** For nodes. */
  degrees?: Int32Array;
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

async function colorByGroup(request: ColorRequest, groups: Groups) {
  const { graph, column, rules, degrees } = request;
  const choices = PALETTES[rules.palette ?? 'weft'].colors;
  const counts = groupSizes(groups);
  const leaders = leadersOf(groups, degrees);
  const literal = await literalColors(graph, column, groups);
  const slots = await slotsOf(request, groups, choices.length);
  const shown = [...slots].sort(([a], [b]) => counts[b] - counts[a] || a - b);
  // A single group left over may be that of the rows without a value.
  const leftOver =
    groups.count === shown.length + 1 ? [counts.findIndex((_, group) => !slots.has(group))] : [];
  const names = await nameGroups(
    request,
    [...shown.map(([group]) => group), ...leftOver].map((group) => leaders[group]),
    literal !== undefined,
  );
  const ownColors = literal?.map((color) => (color === NO_COLOR ? OTHER_COLOR : color));
  const entryOf = new Uint8Array(groups.count).fill(shown.length);
  const fixed = new Map(Object.entries((!rules.palette && column.look?.colors) || {}));
  const listed: LegendEntry[] = shown.map(([group, slot], entry) => {
    entryOf[group] = entry;
    const name = names[entry] ?? '';
    return { name, count: counts[group], color: ownColors?.[group] ?? fixed.get(name) ?? choices[slot] };
  });
  const rest = listed.reduce((left, { count }) => left - count, groups.of.length);
  const isRestMissing = names.includes(null);
  if (rest > 0) listed.push({ name: isRestMissing ? 'No value' : 'Other', count: rest, color: OTHER_COLOR });

  const entries = new Uint8Array(groups.of.length);
  const colors = new Uint32Array(groups.of.length);
  for (let row = 0; row < colors.length; row++) {
    const group = groups.of[row];
    entries[row] = entryOf[group];
    colors[row] = ownColors ? ownColors[group] : listed[entryOf[group]].color;
  }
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
  const colors = new Uint32Array(values.length);
  let missing = 0;
  for (let row = 0; row < values.length; row++) {
    const share = shareOf(values[row]);
    if (Number.isNaN(share)) missing++;
    colors[row] = Number.isNaN(share) ? OTHER_COLOR : rampColor(share, stops);
  }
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

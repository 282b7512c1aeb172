/** A look that a playback lends the picture for one frame. It is no part of the recipe, and moves no node. */
import { countOf, formatNumber } from '@/engine/core/words';
import { type Region, rowOf } from './overview/regions';
import type { Summary } from './overview/summary';
import { GROUP_COLORS, OTHER_COLOR, RAMP, rampColor } from './palette';
import { NODE_BUDGET } from './reduce';
import { type ScaleName, scaleOver } from './scales';
import type { Scene } from './scene';
import { sizeNodes } from './sizing';

/** A number for each of the graph's nodes, by row. NaN and infinities count as no value. */
interface LentValues {
  title: string;
  values: Float64Array;
  /** The ends of the scale. Fix them for a playback, so that a colour means the same in every frame. */
  range?: readonly [number, number];
  scale?: ScaleName;
}

/** Whatever is left out keeps the recipe's look. */
export interface LentLook {
  /** Heads the legend, as "Superstep 3". */
  title: string;
  /** With `areGroups`, values are whole numbers that name groups, each of which keeps its colour. */
  color?: LentValues & { areGroups?: boolean; names?: Readonly<Record<number, string>> };
  size?: LentValues;
  /** A flag for each node. The others are pale. `word` says what the flagged ones are, as "active". */
  active?: { word: string; flags: Uint8Array };
  /** A flag for each edge row that is lit. The others fade. An overview ignores it. */
  edges?: Uint8Array;
  /** The row of a node that is ringed and always labelled. An overview ignores it. */
  marked?: number;
  /** More lines for the legend. */
  remarks?: string[];
}

const LISTED_GROUPS = 6;

function scaleOf({ values, range, scale = 'linear' }: LentValues) {
  const { least, most, shareOf } = scaleOver(range ? Float64Array.from(range) : values, scale);
  const within = (value: number) => Math.min(most, Math.max(least, value));
  return { least, most, shareOf: (value: number) => (Number.isFinite(value) ? shareOf(within(value)) : NaN) };
}

function rampColors(color: LentValues, shown: Float64Array, title: string) {
  const { least, most, shareOf } = scaleOf(color);
  const colorOf = (value: number) => (Number.isFinite(value) ? rampColor(shareOf(value), RAMP) : OTHER_COLOR);
  const missing = color.values.reduce((count, value) => count + Number(!Number.isFinite(value)), 0);
  return {
    colors: Uint32Array.from(shown, colorOf),
    legend: { kind: 'ramp' as const, title, least, most, missing, stops: RAMP },
  };
}

const groupColor = (group: number) =>
  Number.isFinite(group) ? GROUP_COLORS[Math.abs(Math.trunc(group)) % GROUP_COLORS.length] : OTHER_COLOR;

function groupColors({ values, names }: NonNullable<LentLook['color']>, shown: Float64Array, title: string) {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const largest = [...counts].sort(([, a], [, b]) => b - a).slice(0, LISTED_GROUPS);
  const entries = largest.map(([group, count]) => ({
    name: Number.isFinite(group) ? (names?.[group] ?? formatNumber(group)) : 'No value',
    count,
    color: groupColor(group),
  }));
  const heading = counts.size > LISTED_GROUPS ? `${title}: ${countOf(counts.size, 'group')}` : title;
  return {
    colors: Uint32Array.from(shown, groupColor),
    legend: { kind: 'groups' as const, title: heading, entries },
  };
}

function sizesOf({ values, range, scale }: LentValues, rows: Int32Array) {
  // The ends go in as two more values, which holds the scale still.
  const drawn = Float64Array.from([...Array.from(rows, (row) => values[row]), ...(range ?? [])]);
  const { sizes, samples } = sizeNodes(drawn, Math.min(rows.length, NODE_BUDGET), { sizeScale: scale });
  return { sizes: sizes.slice(0, rows.length), samples };
}

/** For each of an overview's discs, the mean of its members' values, or NaN if they have none. */
function meansOf(values: ArrayLike<number>, region: Region, { of, groups }: Summary): Float64Array {
  const sums = new Float64Array(groups.length);
  const counts = new Int32Array(groups.length);
  for (let node = 0; node < of.length; node++) {
    const value = values[rowOf(region, node)];
    if (!Number.isFinite(value)) continue;
    sums[of[node]] += value;
    counts[of[node]]++;
  }
  return sums.map((sum, group) => sum / counts[group]);
}

/** An overview's disc takes its members' mean, or its leader's group, and is active if any member is. */
export function withLentLook(
  scene: Scene,
  { title, color, size, active, edges, marked, remarks }: LentLook,
  { region, summary }: { region: Region; summary?: Summary },
): Scene {
  const nodes = { ...scene.nodes };
  const legend = { ...scene.legend };
  const atRows = (values: ArrayLike<number>) => Float64Array.from(nodes.rows, (row) => values[row]);
  const shown = (values: ArrayLike<number>) => (summary ? meansOf(values, region, summary) : atRows(values));

  if (color) {
    const named = (how: string) => (summary ? `${color.title} (${how})` : color.title);
    const coloring = color.areGroups
      ? groupColors(color, atRows(color.values), named('of leaders'))
      : rampColors(color, shown(color.values), named('mean'));
    nodes.colors = coloring.colors;
    nodes.entries = undefined;
    legend.color = coloring.legend;
  }
  if (size && !summary) {
    const { sizes, samples } = sizesOf(size, nodes.rows);
    nodes.sizes = sizes;
    legend.size = size.title;
    legend.sizeSamples = samples;
  }
  const activeCount = active?.flags.reduce((count, flag) => count + flag, 0) ?? 0;
  legend.lent = {
    title,
    remarks,
    note: active && `${countOf(activeCount, 'node')} ${active.word}`,
    hasPale: active !== undefined && activeCount < active.flags.length,
  };
  const markedNode = summary || marked === undefined ? -1 : nodes.rows.indexOf(marked);
  const lent = {
    nodes: active && Uint8Array.from(shown(active.flags), (share) => Number(share > 0)),
    edges: summary ? undefined : edges,
    edgeCount: edges?.reduce((count, flag) => count + flag, 0),
    marked: markedNode < 0 ? undefined : markedNode,
  };
  return { ...scene, nodes, legend, lent };
}

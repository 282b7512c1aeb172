import { topRows } from '@/engine/algorithms/top';
import { countOf, formatNumber } from '@/engine/core/words';
import { type Coloring, nameAfterLeader, nameGroups } from '@/engine/scene/coloring';
import { GROUP_COLORS, OTHER_COLOR } from '@/engine/scene/palette';
import type { ColorLegend, LegendEntry } from '@/engine/scene/scene';
import type { StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { readIds, readLabels } from '@/engine/store/rows';
import type { GroupKind } from './gather';
import type { SceneGroup } from './place';
import { type Region, rowOf } from './regions';
import type { Summary } from './summary';

/** The recipe's own groups, and whether a step says that its numbers are only their codes. */
export type GroupColumn = StoredColumn & { isGrouping: boolean };

export const leaderRows = (region: Region, { groups }: Summary): number[] =>
  groups.map(({ leader }) => rowOf(region, leader));

/** `column` holds the recipe's own groups, which are named as the legend names them. */
export async function describeGroups(
  graph: Graph,
  region: Region,
  summary: Summary,
  column?: GroupColumn,
): Promise<SceneGroup[]> {
  const { groups, areChosen } = summary;
  const leaders = leaderRows(region, summary);
  const ids = await readIds(graph, leaders);
  const labels = await readLabels(graph, leaders);
  const own =
    column && areChosen
      ? await nameGroups({ graph, side: 'nodes', column, isGrouping: column.isGrouping }, leaders, false)
      : undefined;
  return groups.map(({ kind, parts, size }, group) => {
    const names = {
      one: own ? (own[group] ?? 'No value') : nameAfterLeader(labels[group]),
      small: `${formatNumber(parts)} groups near ${labels[group]}`,
      apart: countOf(parts, 'separate group'),
      lone: countOf(size, 'unlinked node'),
      slice: `Part ${group + 1} of ${groups.length}`,
    };
    return { id: ids[group], name: names[kind], count: size };
  });
}

/** The legend's groups that a region has, with their counts there, and each old entry's new number. */
export function recount({ legend, entries }: Coloring, { rows }: Region) {
  if (!rows || !entries || legend.kind !== 'groups') return { legend, renumber: (entry: number) => entry };
  const counts = new Int32Array(legend.entries.length);
  for (const row of rows.nodes) counts[entries[row]]++;
  const present = [...counts.keys()].filter((entry) => counts[entry] > 0);
  const listed = present.map((entry) => ({ ...legend.entries[entry], count: counts[entry] }));
  const renumber = (entry: number) => present.indexOf(entry);
  const isolated =
    legend.isolated !== undefined && counts[legend.isolated] > 0 ? renumber(legend.isolated) : undefined;
  return { legend: { ...legend, entries: listed, isolated }, renumber };
}

export interface GroupColors {
  colors: Uint32Array;
  entries?: Uint8Array;
  legend: ColorLegend;
}

/** Sand, so that a heap of small groups is not taken for one large community. */
const GATHERED_COLOR = 0xcdbfa6;

/** The largest communities take the palette. What is gathered or sliced is no finding, and the legend says so. */
function ownColors({ groups }: Summary, named: SceneGroup[]): GroupColors {
  const sizes = groups.map(({ kind, size }) => (kind === 'one' ? size : Number.NaN));
  const largest = topRows(sizes, GROUP_COLORS.length);
  const listed: LegendEntry[] = largest.map((group, rank) => {
    const { name, count } = named[group];
    return { name, count, color: GROUP_COLORS[rank] };
  });
  const entries = Uint8Array.from(groups, (_, group) => largest.indexOf(group));
  const listRest = (name: string, color: number, kinds: GroupKind[]) => {
    let count = 0;
    for (const [group, { kind, size }] of groups.entries()) {
      if (!kinds.includes(kind) || largest.includes(group)) continue;
      entries[group] = listed.length;
      count += size;
    }
    if (count > 0) listed.push({ name, count, color });
  };
  listRest('Other', OTHER_COLOR, ['one']);
  listRest('Small, gathered', GATHERED_COLOR, ['small', 'apart', 'lone']);
  listRest('None: equal parts', GATHERED_COLOR, ['slice']);
  const colors = Uint32Array.from(entries, (entry) => listed[entry].color);
  return { colors, entries, legend: { kind: 'groups', title: 'Communities', entries: listed } };
}

/** Under the recipe's groups a disc has the colour of most of its members, and under a scale its leader's. */
export function colorGroups(
  region: Region,
  summary: Summary,
  named: SceneGroup[],
  coloring?: Coloring,
): GroupColors {
  if (!coloring) return ownColors(summary, named);
  const { legend, renumber } = recount(coloring, region);
  if (!coloring.entries || legend.kind !== 'groups') {
    const colors = Uint32Array.from(leaderRows(region, summary), (row) => coloring.colors[row]);
    return { colors, legend: { ...legend, title: `${legend.title} (of leaders)` } };
  }
  const votes = summary.groups.map(() => new Int32Array(2 ** 8));
  for (let node = 0; node < summary.of.length; node++) {
    votes[summary.of[node]][coloring.entries[rowOf(region, node)]]++;
  }
  const entries = Uint8Array.from(votes, (counts) => renumber(topRows(counts, 1)[0]));
  return { colors: Uint32Array.from(entries, (entry) => legend.entries[entry].color), entries, legend };
}

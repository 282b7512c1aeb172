import { groupSizes } from '@/engine/algorithms/groups';
import { rangeOf } from '@/engine/algorithms/layout/points';
import { topRows } from '@/engine/algorithms/top';
import { readGroups, readNumbers } from '@/engine/store/arrays';
import type { StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { readAt } from '@/engine/store/rows';
import { type Coloring, colorByRamp } from './coloring';
import { GROUP_COLORS, OTHER_COLOR } from './palette';

/** For each edge, from 0 for the lowest value or none to 1 for the highest. Nothing when all are equal. */
export async function edgeShares(graph: Graph, column: StoredColumn): Promise<Float32Array | undefined> {
  const values = await readNumbers(graph, 'edges', column);
  const [least, most] = rangeOf(values.filter(Number.isFinite));
  if (!(least < most)) return undefined;
  return Float32Array.from(values, (value) => Math.min(1, (value - least) / (most - least)) || 0);
}

export async function colorEdgesBy(graph: Graph, column: StoredColumn): Promise<Coloring> {
  if (column.type === 'number') return colorByRamp(graph, 'edges', column);
  const groups = await readGroups(graph, 'edges', column);
  const isQuantity =
    column.type === 'integer' && column.origin === 'file' && groups.count > GROUP_COLORS.length;
  if (isQuantity) return colorByRamp(graph, 'edges', column);
  const counts = groupSizes(groups);
  const largest = topRows(counts, GROUP_COLORS.length);
  const examples = largest.map((group) => groups.of.indexOf(group));
  const [values] = await readAt(graph, [column], examples);
  const colorOf = new Uint32Array(groups.count).fill(OTHER_COLOR);
  const entries = largest.map((group, rank) => {
    colorOf[group] = GROUP_COLORS[rank];
    return { name: String(values[rank] ?? 'No value'), count: counts[group], color: colorOf[group] };
  });
  const rest = entries.reduce((left, { count }) => left - count, groups.of.length);
  if (rest > 0) entries.push({ name: 'Other', count: rest, color: OTHER_COLOR });
  const colors = Uint32Array.from(groups.of, (group) => colorOf[group]);
  return { colors, legend: { kind: 'groups', title: column.title, entries } };
}

/** A column cut into bars, for the tables' headers and the charts. */
import { groupSizes } from '@/engine/algorithms/groups';
import { topRows } from '@/engine/algorithms/top';
import { keepRecent } from '@/engine/core/recent';
import { countOf, formatNumber } from '@/engine/core/words';
import { countDegrees } from '@/engine/scene/leaders';
import { DEGREE } from '@/engine/scene/style';
import { readGroups, readNumbers } from '@/engine/store/arrays';
import { binNumbers, countBins } from '@/engine/store/bins';
import type { ColumnInfo, Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { readAt } from '@/engine/store/rows';
import { selectedMask } from './selection';

/** Each holds an array as long as the table. */
const MOST_REMEMBERED = 16;

export interface Binned {
  labels: string[];
  /** Each row's bar, or -1. */
  of: Int32Array;
}

export interface Bar {
  label: string;
  count: number;
  selected: number;
}

const remembered = new WeakMap<Graph, Map<string, Promise<unknown>>>();

/** A change of selection asks for the same bars again, and then only has to count. */
export function remember<Result>(graph: Graph, about: unknown[], make: () => Promise<Result>) {
  const results = remembered.get(graph) ?? new Map<string, Promise<unknown>>();
  const key = JSON.stringify(about);
  remembered.set(graph, results);
  const result = keepRecent(results, key, results.get(key) ?? make(), MOST_REMEMBERED);
  result.catch(() => results.delete(key));
  return result as Promise<Result>;
}

export function numbersIn(graph: Graph, side: Side, name: string): Promise<Float64Array> {
  return remember(graph, ['numbers', side, name], async () =>
    name === DEGREE.name
      ? new Float64Array(countDegrees(graph))
      : readNumbers(graph, side, graph.column(side, name)),
  );
}

export function binQuantity(graph: Graph, side: Side, column: ColumnInfo, most: number, isLog = false) {
  return remember(graph, ['quantity', side, column.name, most, isLog], async () => {
    const isWhole = column.type === 'integer';
    const { ends, of } = binNumbers(await numbersIn(graph, side, column.name), { most, isWhole, isLog });
    // A file's whole numbers may be years.
    const words = isWhole && column.origin === 'file' ? String : formatNumber;
    const labels = ends.slice(1).map((end, bin) => {
      const last = isWhole ? end - 1 : end;
      return last <= ends[bin] ? words(ends[bin]) : `${words(ends[bin])} to ${words(last)}`;
    });
    return { labels, of, ends };
  });
}

/** The commonest values, and one more bar for all the others. */
export function binCategories(graph: Graph, side: Side, name: string, most: number) {
  return remember(graph, ['categories', side, name, most], async () => {
    const column = graph.column(side, name);
    const groups = await readGroups(graph, side, column);
    const largest = topRows(groupSizes(groups), groups.count > most ? most - 1 : most);
    const barOf = new Int32Array(groups.count).fill(largest.length);
    for (const [bar, group] of largest.entries()) barOf[group] = bar;
    const examples = largest.map((group) => groups.of.indexOf(group));
    const [values] = await readAt(graph, [column], examples);
    const labels = values.map((value) => (value === null ? 'No value' : String(value) || '(empty)'));
    const otherCount = groups.count - largest.length;
    if (otherCount > 0) labels.push(countOf(otherCount, 'other'));
    return { labels, of: groups.of.map((group) => barOf[group]), groupCount: groups.count, otherCount };
  });
}

export function barsOf(graph: Graph, side: Side, { labels, of }: Binned): Bar[] {
  const counts = countBins(of, labels.length);
  const selected = countBins(of, labels.length, selectedMask(graph, side));
  return labels.map((label, bar) => ({ label, count: counts[bar], selected: selected[bar] }));
}

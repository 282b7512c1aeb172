/** Which groups get a colour, and which one. A filter must not deal the palette out anew. */
import { groupSizes } from '@/engine/algorithms/groups';
import { topRows } from '@/engine/algorithms/top';
import type { Groups } from '@/engine/store/arrays';
import type { Side, StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { sameNodesIn } from '@/engine/store/search';
import { countDegrees, leadersOf } from './leaders';

export interface GroupedColumn {
  graph: Graph;
  side: Side;
  column: StoredColumn;
  /** Whether a step says that its numbers are groups. */
  isGrouping: boolean;
}

/** Each coloured group's place in the palette. */
type Slots = Map<number, number>;

/** With this share of the edges left, as after a few edits, groups keep their order of size. */
const NEARLY_ALL = 0.9;

/** The graphs that this one was filtered or edited from, earliest first. */
export const ancestorsOf = ({ before }: Graph): Graph[] => (before ? [...ancestorsOf(before), before] : []);

const areNumbered = ({ isGrouping, column }: GroupedColumn) => isGrouping && column.type === 'integer';

/** A value, and the first row that has it. */
type Common = { text: string; first: number };

/** The commonest values. `among` limits them to those given. */
async function commonest({ graph, column }: GroupedColumn, count: number, among?: string[]) {
  const { table, field } = column;
  const test = among
    ? `${field}::VARCHAR IN (${among.map(() => '?').join(',') || 'NULL'})`
    : `${field} IS NOT NULL`;
  const rows = await graph.database.rows(
    `SELECT ${field}::VARCHAR AS text, min(rowid)::INTEGER AS first FROM ${table} WHERE ${test}
     GROUP BY ${field} ORDER BY count(*) DESC, min(rowid) LIMIT ${count}`,
    among,
  );
  return rows as Common[];
}

/** In order of size. A step's groups go by their numbers, which outlast any transform. */
function slotsByValue(grouped: GroupedColumn, common: Common[], count: number): Map<string, number> {
  const values = common.map(({ text }) => text);
  const byNumber = areNumbered(grouped) && values.every((text) => Number(text) >= 0 && Number(text) < count);
  return new Map(values.map((text, rank) => [text, byNumber ? Number(text) : rank]));
}

/** The same without a query, for a column whose whole numbers are still at hand. */
function commonestAtHand({ graph, column }: GroupedColumn, groups: Groups, count: number) {
  const values = graph.store.recent.get(column);
  if (!(values instanceof Int32Array) || column.type !== 'integer') return undefined;
  return topRows(groupSizes(groups), count).map((group): Common => {
    const first = groups.of.indexOf(group);
    return { text: String(values[first]), first };
  });
}

/** The slots that the values had in `earlier`, for those that are still there. */
async function keptSlots(
  grouped: GroupedColumn,
  earlier: GroupedColumn,
  common: Common[],
  groups: Groups,
  count: number,
) {
  const isSame = earlier === grouped;
  const slots = slotsByValue(earlier, isSame ? common : await commonest(earlier, count), count);
  const present = isSame ? common : await commonest(grouped, count, [...slots.keys()]);
  return new Map(present.map(({ text, first }) => [groups.of[first], slots.get(text) as number]));
}

/** Groups found after a filter are new each time, so each goes by its best-linked member in the whole graph. */
async function leadersSlots(graph: Graph, whole: Graph, groups: Groups, largest: number[], count: number) {
  const degrees = countDegrees(whole);
  const rows = await sameNodesIn(whole, graph);
  const leaders = leadersOf(
    groups,
    rows.map((row) => degrees[row] ?? 0),
  );
  const rankOf = (row: number) =>
    degrees.filter((degree, other) => degree > degrees[row] || (degree === degrees[row] && other < row))
      .length;
  const ranked = largest.map((group) => ({ group, rank: rankOf(rows[leaders[group]]) }));
  const slots: Slots = new Map();
  for (const { group, rank } of ranked.sort((a, b) => a.rank - b.rank)) {
    if (![...slots.values()].includes(rank % count)) slots.set(group, rank % count);
  }
  return slots;
}

/** For a palette of `count` colours. Those that no group has a claim to go to the largest of the rest. */
export async function slotsOf(grouped: GroupedColumn, groups: Groups, count: number): Promise<Slots> {
  const { graph, side, column } = grouped;
  const common = commonestAtHand(grouped, groups, count) ?? (await commonest(grouped, count));
  const largest = common.map(({ first }) => groups.of[first]);
  const ancestors = ancestorsOf(graph);
  const [whole = graph] = ancestors;
  const source = ancestors.find((earlier) => earlier.findColumn(side, column.name)?.origin === column.origin);
  const earlier = source ? { ...grouped, graph: source, column: source.column(side, column.name) } : grouped;
  const isFoundAnew =
    !source &&
    side === 'nodes' &&
    areNumbered(grouped) &&
    graph.count('edges') < NEARLY_ALL * whole.count('edges');
  const slots = isFoundAnew
    ? await leadersSlots(graph, whole, groups, largest, count)
    : await keptSlots(grouped, earlier, common, groups, count);
  const taken = new Set(slots.values());
  const spare = [...Array(count).keys()].filter((slot) => !taken.has(slot));
  const waiting = largest.filter((group) => !slots.has(group)).slice(0, spare.length);
  for (const [index, group] of waiting.entries()) slots.set(group, spare[index]);
  return slots;
}

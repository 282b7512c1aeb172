import { isAmount } from '@/engine/store/amounts';
import { type ColumnInfo, infoOf } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import { readAt } from '@/engine/store/rows';
import type { Current } from './current';
import { countEdgesAround, edgesJoining } from './editing';
import { groupingsOf } from './group-names';

const MOST_COLUMNS = 12;
const MOST_EDGES = 4;

export interface ColumnSummary {
  column: ColumnInfo;
  mean?: number;
  commonest?: { value: Value; count: number };
}

function commonestOf(values: Value[]): ColumnSummary['commonest'] {
  const counts = new Map<Value, number>();
  let best: ColumnSummary['commonest'];
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > (best?.count ?? 0)) best = { value, count };
  }
  return best;
}

async function readEdgesBetween(current: Current, ends: number[]) {
  const { graph } = current.analysis;
  const { directed, sources, targets } = graph.topology.edges;
  const joining = edgesJoining(current, ends);
  if (joining.length === 0) return undefined;
  const listed = joining.slice(0, MOST_EDGES);
  const byColumn = await readAt(graph, graph.columns.edges, listed);
  const edges = listed.map((edge, index) => ({
    edge,
    source: sources[edge],
    target: targets[edge],
    values: byColumn.map((values) => values[index]),
  }));
  return { directed, columns: graph.columns.edges.map(infoOf), edges, count: joining.length };
}

/** What a selection has in common. A column in which no two nodes agree, such as a name, is left out. */
export async function summariseNodes(current: Current, nodes: number[]) {
  const { graph } = current.analysis;
  const groupings = groupingsOf(current);
  // The latest columns are the results that the user is working with.
  const stored = graph.columns.nodes.filter(({ type }) => type !== 'list').slice(-MOST_COLUMNS);
  const values = await readAt(graph, stored, nodes);
  const columns = stored.flatMap((place, index): ColumnSummary[] => {
    const column = infoOf(place);
    const present = values[index].filter((value) => value !== null && value !== undefined);
    if (isAmount(column) && !groupings.includes(column.name) && present.length > 0) {
      return [
        { column, mean: present.reduce((sum: number, value) => sum + Number(value), 0) / present.length },
      ];
    }
    const commonest = commonestOf(present);
    return commonest && commonest.count > 1 ? [{ column, commonest }] : [];
  });
  const between = nodes.length === 2 ? await readEdgesBetween(current, nodes) : undefined;
  return { ...countEdgesAround(graph.topology.edges, nodes), columns, between };
}

import { numbersBelow } from '@/engine/core/numbers';
import { accumulate } from '@/engine/graph/csr';
import { countDegrees } from '@/engine/scene/leaders';
import { readGroups } from '@/engine/store/arrays';
import { countBins } from '@/engine/store/bins';
import type { ColumnInfo } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { readLabels } from '@/engine/store/rows';
import { remember } from '@/workers/session/bars';
import { selectedMask } from '@/workers/session/selection';
import { groupSizes } from './groups';

/** Past this many nodes, a cell stands for a block of them. */
const MOST_CELLS = 100;

/** A counting sort: highest key first, and ties as they were. */
function byFalling(order: Int32Array, keys: Int32Array): Int32Array {
  const highest = keys.reduce((most, key) => Math.max(most, key), 0);
  const starts = new Int32Array(highest + 2);
  for (const key of keys) starts[highest - key + 1]++;
  accumulate(starts);
  const sorted = new Int32Array(order.length);
  for (const node of order) sorted[starts[highest - keys[node]]++] = node;
  return sorted;
}

/** The nodes by group, largest first, and within a group by degree. */
export function matrixOrder(graph: Graph, column?: ColumnInfo): Promise<Int32Array> {
  return remember(graph, ['matrix order', column?.name], async () => {
    const degrees = countDegrees(graph);
    const byDegree = byFalling(numbersBelow(degrees.length), degrees);
    if (!column) return byDegree;
    const { of, count } = await readGroups(graph, 'nodes', graph.column('nodes', column.name));
    const sizes = countBins(of, count);
    const byGroup = byFalling(
      byDegree,
      of.map((group) => count - group),
    );
    return byFalling(
      byGroup,
      of.map((group) => sizes[group]),
    );
  });
}

function countCells({ topology }: Graph, cellOf: Int32Array, side: number): Int32Array {
  const { sources, targets, directed } = topology.edges;
  const counts = new Int32Array(side * side);
  for (let edge = 0; edge < sources.length; edge++) {
    const row = cellOf[sources[edge]];
    const column = cellOf[targets[edge]];
    counts[row * side + column]++;
    if (!directed && row !== column) counts[column * side + row]++;
  }
  return counts;
}

export async function matrix(graph: Graph, column?: ColumnInfo) {
  const nodeCount = graph.count('nodes');
  const nodesPerCell = Math.max(1, Math.ceil(nodeCount / MOST_CELLS));
  const side = Math.ceil(nodeCount / nodesPerCell);
  const { cellOf, ...cells } = await remember(graph, ['matrix', column?.name], async () => {
    const order = await matrixOrder(graph, column);
    const cellOf = new Int32Array(nodeCount);
    for (let place = 0; place < nodeCount; place++) cellOf[order[place]] = Math.floor(place / nodesPerCell);
    const firsts = order.filter((_, place) => place % nodesPerCell === 0);
    return { cellOf, counts: countCells(graph, cellOf, side), labels: await readLabels(graph, firsts) };
  });
  const groups = column && (await groupSizes(graph, column));
  return {
    kind: 'matrix' as const,
    ...cells,
    nodeCount,
    nodesPerCell,
    selected: countBins(cellOf, side, selectedMask(graph, 'nodes')),
    /** The largest groups, in the order of the rows. */
    bars: groups?.bars.slice(0, groups.leaders.length) ?? [],
    leaders: groups?.leaders ?? [],
  };
}

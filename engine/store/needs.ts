/** Nodes that cannot be without certain neighbours, as a factor cannot be without its variables. */
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { sharedUint8 } from '@/engine/parallel/memory';
import { readMask } from './arrays';
import type { Side } from './columns';
import type { Graph } from './graph';
import { readAt, readIds } from './rows';
import { numbersById } from './search';
import { listIn } from './wording';

const needsColumn = (graph: Graph) => graph.columns.nodes.find((column) => column.listsNeeds);

/** The kept nodes that would lose such a neighbour, or the edge to it. The masks may go on past the graph's rows. */
export async function findOrphans(graph: Graph, { nodes, edges }: Partial<Record<Side, Uint8Array>>) {
  const column = needsColumn(graph);
  if (!column) return undefined;
  const hasNeeds = await readMask(
    graph.database,
    column.table,
    `${column.field} IS NOT NULL`,
    graph.count('nodes'),
  );
  const remaining = sharedUint8(nodes?.length ?? hasNeeds.length).fill(1);
  if (nodes) remaining.set(nodes);
  const { sources, targets } = graph.topology.edges;
  let count = 0;
  for (let edge = 0; edge < sources.length; edge++) {
    const [source, target] = [sources[edge], targets[edge]];
    if (hasNeeds[source] === hasNeeds[target]) continue;
    const [node, needed] = hasNeeds[source] ? [source, target] : [target, source];
    if (!remaining[node] || (remaining[needed] && edges?.[edge] !== 0)) continue;
    remaining[node] = 0;
    count++;
  }
  return count > 0 ? { remaining, count, needs: column.name } : undefined;
}

/** Refuses any of these nodes whose neighbours are not those that it lists. */
export async function checkNeeds(graph: Graph, ids: string[]): Promise<void> {
  const column = needsColumn(graph);
  if (!column) return;
  const nodes = [...(await numbersById(graph, ids))];
  const [lists] = await readAt(
    graph,
    [column],
    nodes.map(([, node]) => node),
  );
  const neighbors = new Map<number, number[]>(nodes.map(([, node]) => [node, []]));
  const { sources, targets } = graph.topology.edges;
  for (let edge = 0; edge < sources.length; edge++) {
    neighbors.get(sources[edge])?.push(targets[edge]);
    neighbors.get(targets[edge])?.push(sources[edge]);
  }
  const mentioned = [...new Set([...neighbors.values()].flat())];
  const idOf = new Map((await readIds(graph, mentioned)).map((id, index) => [mentioned[index], id]));
  for (const [index, [id, node]] of nodes.entries()) {
    if (lists[index] === null) continue;
    const linked = (neighbors.get(node) ?? []).map((other) => idOf.get(other));
    const listed = listIn(lists[index])?.map(String);
    if (JSON.stringify(listed?.sort()) === JSON.stringify(linked.sort())) continue;
    throw new InputError(
      `Node ${quoted(id)} needs an edge to each of its ${column.name} and to nothing else, but it lists ${lists[index]} and is linked to ${JSON.stringify(linked)}.`,
    );
  }
}

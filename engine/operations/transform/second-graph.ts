import { phase } from '@/engine/core/job';
import { formatNumber } from '@/engine/core/words';
import { loadGraph } from '@/engine/formats/load';
import type { StepContext } from '@/engine/operations/context';
import type { Side } from '@/engine/store/columns';
import type { Row } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { readIds } from '@/engine/store/rows';
import { type Union, unite } from '@/engine/store/union';

/** The most rows that a table of differences lists, for nodes and for edges. */
export const MAX_LISTED = 10_000;

/** Reads a graph file, and lays it over the step's graph. */
export async function uniteWithFile(context: StepContext, name: string): Promise<Union> {
  const { store, job, topology } = context;
  const input = context.file(name);
  const { graph: other, warnings } = await loadGraph([input], store, phase(job, 0, 0.7));
  for (const warning of warnings) context.warn(`In ${input.name}: ${warning}`);
  const directed = topology.nodeCount > 0 ? topology.directed : other.topology.directed;
  if (directed && !other.topology.directed && other.count('edges') > 0) {
    context.warn(
      `This graph is directed and ${input.name} is not, so its edges run the way they are written. Ignore direction (undirected=true) to match them either way.`,
    );
  }
  return unite(context.wholeGraph(), other, directed, job.signal);
}

/** The cells that say which node or edge each row of a table is about. */
export async function nameItems(graph: Graph, side: Side, items: readonly number[]): Promise<Row[]> {
  if (side === 'nodes')
    return (await readIds(graph, items)).map((node) => ({ node, source: null, target: null }));
  const idsAt = (ends: Int32Array) =>
    readIds(
      graph,
      items.map((edge) => ends[edge]),
    );
  const [sources, targets] = [
    await idsAt(graph.topology.edges.sources),
    await idsAt(graph.topology.edges.targets),
  ];
  return sources.map((source, index) => ({ node: null, source, target: targets[index] }));
}

export function warnIfCut(context: StepContext, listed: number, count: number): void {
  if (listed < count)
    context.warn(`The table lists ${formatNumber(listed)} of the ${formatNumber(count)} differences.`);
}

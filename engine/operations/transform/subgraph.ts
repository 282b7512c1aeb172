import { type Kept, subgraph } from '@/engine/algorithms/transforms/subgraph';
import { countOf } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { deriveGraph } from '@/engine/store/derive';
import type { Graph } from '@/engine/store/graph';
import { findOrphans } from '@/engine/store/needs';

/** Less the nodes that would lose a neighbour that they need, as a factor needs its variables. */
export async function withoutOrphans(context: StepContext, kept: Kept): Promise<Kept> {
  const orphans = await findOrphans(context.wholeGraph(), kept);
  if (!orphans) return kept;
  const { count, needs, remaining } = orphans;
  const whose = count === 1 ? 'its' : 'their';
  context.warn(`Also left out ${countOf(count, 'node')} that cannot be without ${whose} ${needs}.`);
  return { ...kept, nodes: remaining };
}

/** Part of the graph with all its columns, to return as `graph`. An edge goes when either end does. */
export async function subgraphOf(context: StepContext, kept: Kept): Promise<Graph> {
  const { compute, topology, job } = context;
  const graph = context.wholeGraph();
  const input = { graph: topology.edges, kept: await withoutOrphans(context, kept) };
  const { edges, nodeRows, edgeRows } = await compute.solo(subgraph, input);
  const hasAllNodes = nodeRows.length === graph.count('nodes');
  const hasAllEdges = edgeRows.length === graph.count('edges');
  if (hasAllNodes && hasAllEdges && edges.directed === graph.topology.directed) return graph;
  return deriveGraph(graph, { edges, nodeRows: hasAllNodes ? undefined : nodeRows, edgeRows }, job.signal);
}

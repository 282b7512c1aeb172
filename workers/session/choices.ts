import { topRows } from '@/engine/algorithms/top';
import type { EdgeList } from '@/engine/graph/csr';
import { countDegrees } from '@/engine/scene/leaders';
import type { Graph } from '@/engine/store/graph';
import { readIds, readLabels } from '@/engine/store/rows';
import { findNodes, searchNodes } from '@/engine/store/search';
import type { Current } from './current';

const OFFERED = 7;
const MOST_SEARCHED = 12;
/** Far enough for a first route to be worth a look. */
const HOPS = 3;

export interface NodeChoice {
  id: string;
  label: string;
}

/** A step chooses from the graph that it is given, which a transform may have changed since. */
interface ForStep {
  step?: number;
}

const graphFor = ({ analysis }: Current, step = -1) => analysis.inputs[step] ?? analysis.graph;

export async function choicesOf(graph: Graph, nodes: ArrayLike<number>): Promise<NodeChoice[]> {
  const labels = await readLabels(graph, nodes);
  return (await readIds(graph, nodes)).map((id, index) => ({ id, label: labels[index] }));
}

/** By id or label. Failing that by the other text that the file gives, so that a city finds its airport. */
async function nodesCalled(graph: Graph, text: string): Promise<number[]> {
  const label = graph.labelColumn();
  const others = graph.columns.nodes.filter((column) => column.type === 'text' && column !== label);
  for (const column of [label, ...others.slice(0, MOST_SEARCHED)]) {
    const nodes = await searchNodes(graph, [column], text, OFFERED);
    if (nodes.length > 0) return nodes;
  }
  return [];
}

export async function offerNodes(current: Current, { text, step }: ForStep & { text?: string }) {
  const graph = graphFor(current, step);
  const nodes = text ? await nodesCalled(graph, text) : [];
  return { text, nodes: await choicesOf(graph, nodes) };
}

export async function chosenNodes(current: Current, { ids, step }: ForStep & { ids: string[] }) {
  const graph = graphFor(current, step);
  return choicesOf(graph, await findNodes(graph, ids));
}

/** Up to `HOPS`, and -1 beyond. */
function hopsFrom({ nodeCount, sources, targets, directed }: EdgeList, start: number): Int8Array {
  const hops = new Int8Array(nodeCount).fill(-1);
  hops[start] = 0;
  for (let hop = 0; hop < HOPS; hop++) {
    for (let edge = 0; edge < sources.length; edge++) {
      const source = sources[edge];
      const target = targets[edge];
      if (hops[source] === hop && hops[target] < 0) hops[target] = hop + 1;
      if (!directed && hops[target] === hop && hops[source] < 0) hops[source] = hop + 1;
    }
  }
  return hops;
}

/** The ids that a new step starts from: the selection or else a hub, and then a node that it reaches. */
export async function startingNodes({ analysis: { graph } }: Current, selection: number[]) {
  const { edges } = graph.topology;
  if (selection.length > 1 || edges.nodeCount === 0) return readIds(graph, selection);
  const degrees = countDegrees(graph);
  const leaving = new Int32Array(edges.nodeCount);
  for (const source of edges.sources) leaving[source]++;
  const [first] = selection.length ? selection : topRows(edges.directed ? leaving : degrees, 1);
  const hops = hopsFrom(edges, first);
  const [far] = topRows(
    Float64Array.from(hops, (hop, node) => hop - 1 / (1 + degrees[node])),
    1,
  );
  return readIds(graph, [first, far]);
}

import type { EdgeList } from '@/engine/graph/csr';
import { readNumbers } from '@/engine/store/arrays';
import type { ColumnInfo, Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import type { SceneEdges } from './scene';
import type { Highlight } from './style';

/** Rows that light up. Without `nodes` no node fades, and without `edges` those between the nodes are lit. */
export interface Lit {
  title: string;
  nodes?: readonly number[];
  edges?: readonly number[];
}

/** How many lit edges are drawn over and above the budget. */
const LIT_LIMIT = 50_000;

export async function readLit(graph: Graph, { title, nodes, edges }: Highlight): Promise<Lit> {
  async function marked(side: Side, column: ColumnInfo | undefined) {
    if (!column) return undefined;
    const values = await readNumbers(graph, side, graph.column(side, column.name));
    const rows: number[] = [];
    for (let row = 0; row < values.length; row++) if (values[row] > 0) rows.push(row);
    return rows;
  }
  return { title, nodes: await marked('nodes', nodes), edges: await marked('edges', edges) };
}

export function flagsOf(count: number, rows: Iterable<number> = []): Uint8Array {
  const flags = new Uint8Array(count);
  for (const row of rows) flags[row] = 1;
  return flags;
}

export function edgesAmong({ sources, targets }: EdgeList, isLit: Uint8Array): number[] {
  const edges: number[] = [];
  for (let edge = 0; edge < sources.length; edge++) {
    if (isLit[sources[edge]] && isLit[targets[edge]] && sources[edge] !== targets[edge]) edges.push(edge);
  }
  return edges;
}

/** The `ranked` edges with the lit ones put first, and a flag for each lit node. */
export function withLit(graph: EdgeList, ranked: SceneEdges, lit: Lit) {
  const { nodeCount, sources, targets } = graph;
  const isLit = flagsOf(nodeCount, lit.nodes);
  const litEdges = lit.edges ?? edgesAmong(graph, isLit);
  // An even sample, so that a cut too large to draw is not shown at one end only.
  const stride = Math.ceil(litEdges.length / LIT_LIMIT);
  const first = litEdges.filter((_, index) => index % stride === 0);

  const isLitEdge = flagsOf(sources.length, litEdges);
  const others = ranked.rows.filter((edge) => !isLitEdge[edge]);
  const order = new Int32Array(first.length + others.length);
  order.set(first);
  order.set(others, first.length);
  const endsOf = (ends: Int32Array) => order.map((edge) => ends[edge]);
  return {
    edges: { sources: endsOf(sources), targets: endsOf(targets), rows: order },
    lit: { nodes: lit.nodes && isLit, edgeCount: first.length },
  };
}

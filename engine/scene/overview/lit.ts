/** Highlights in a picture that shows only a part of the graph, or only its groups. */
import type { EdgeList } from '@/engine/graph/csr';
import { edgesAmong, flagsOf, type Lit } from '@/engine/scene/highlight';
import { numberIn, type Region } from './regions';
import type { Summary } from './summary';

/** A larger highlight is a property of the whole graph more than a thing to look at. */
const MOST_FOLLOWED = 5000;

/** The nodes that a highlight touches, unless they are none or too many for a picture of their own. */
export function fewLitNodes({ sources, targets }: EdgeList, { nodes = [], edges = [] }: Lit) {
  if (nodes.length > MOST_FOLLOWED) return undefined;
  const touched = new Set(nodes);
  for (const edge of edges) {
    if (touched.add(sources[edge]).add(targets[edge]).size > MOST_FOLLOWED) return undefined;
  }
  return touched.size > 0 ? [...touched].sort((a, b) => a - b) : undefined;
}

/** Tells one highlight from the next (FNV-1a). */
export const digestOf = (rows: Iterable<number>): number =>
  [...rows].reduce((digest, row) => Math.imul(digest ^ row, 0x01000193), 0x811c9dc5 | 0);

/** As much of a highlight as lies in the region, by the region's numbers. Nothing when none does. */
export function litWithin(region: Region, lit: Lit | undefined): Lit | undefined {
  const within = (side: 'nodes' | 'edges') =>
    lit?.[side]?.map((row) => numberIn(region, side, row)).filter((number) => number >= 0);
  const [nodes, edges] = [within('nodes'), within('edges')];
  return lit && (nodes?.length || edges?.length) ? { title: lit.title, nodes, edges } : undefined;
}

/** The groups that hold a lit node, and the links that hold a lit edge. `lit` goes by the region's numbers. */
export function litGroups(region: Region, { of, groups, links }: Summary, lit: Lit): Lit {
  const { edges } = region.topology;
  const pairOf = (a: number, b: number) => Math.min(a, b) * groups.length + Math.max(a, b);
  const { nodes } = lit;
  const isCrossed = new Uint8Array(groups.length ** 2);
  for (const edge of lit.edges ?? edgesAmong(edges, flagsOf(of.length, nodes))) {
    isCrossed[pairOf(of[edges.sources[edge]], of[edges.targets[edge]])] = 1;
  }
  return {
    title: lit.title,
    nodes: nodes && [...new Set(nodes.map((node) => of[node]))],
    edges: [...links.sources.keys()].filter(
      (link) => isCrossed[pairOf(links.sources[link], links.targets[link])],
    ),
  };
}

/** What the legend says of a highlight, wherever the picture is. */
export function litLegend(graph: EdgeList, { title, nodes, edges }: Lit) {
  const edgeCount = (edges ?? edgesAmong(graph, flagsOf(graph.nodeCount, nodes))).length;
  return { title, nodeCount: nodes?.length ?? 0, edgeCount };
}

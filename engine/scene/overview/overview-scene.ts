import { withIsolation } from '@/engine/scene/coloring';
import { withLit } from '@/engine/scene/highlight';
import type { Scene } from '@/engine/scene/scene';
import { backboneOf } from './discs';
import { colorGroups, describeGroups, leaderRows } from './group-looks';
import { litGroups, litLegend, litWithin } from './lit';
import type { Located, Whereabouts } from './locate';
import type { Summary } from './summary';

/** More links than this for each disc would hide which are strong. The rest appear around a hovered one. */
const LINKS_PER_GROUP = 3;
const LEAST_LINKS = 100;
const LINK_WIDTHS: [number, number] = [1.4, 9];

/** Each group's strongest links, and then the rest, strongest first. */
function rankLinks({ links }: Summary) {
  const rows = Int32Array.from(new Set([...backboneOf(links), ...links.sources.keys()]));
  const endsOf = (ends: Int32Array) => rows.map((link) => ends[link]);
  return { rows, sources: endsOf(links.sources), targets: endsOf(links.targets) };
}

/** A scene like any other, whose nodes are groups and whose edges are the links between them. */
export async function overviewScene(
  { graph, coloring, grouping, isolated, lit }: Whereabouts,
  { region, place }: Located,
  summary: Summary & { key: string },
  edgeBudget: number,
): Promise<Scene> {
  const { x, y, radii, links } = summary;
  const groups = await describeGroups(graph, region, summary, grouping);
  const { colors, entries, legend } = withIsolation(colorGroups(region, summary, groups, coloring), {
    isolated,
  });
  const ranked = rankLinks(summary);
  const litHere = litWithin(region, lit);
  const lighting = litHere && withLit(links, ranked, litGroups(region, summary, litHere));
  const litLinks = lighting?.edges.rows.subarray(0, lighting.lit.edgeCount) ?? [];
  const linkCount = links.counts.length;
  const room = Math.max(LEAST_LINKS, LINKS_PER_GROUP * groups.length);
  return {
    layoutKey: `${summary.key} lit ${litLinks}`,
    directed: false,
    nodeCount: groups.length,
    edgeCount: linkCount,
    nodes: {
      rows: Int32Array.from(leaderRows(region, summary)),
      x,
      y,
      sizes: radii,
      colors,
      entries,
      labels: groups.map(({ name }) => name),
    },
    edges: lighting?.edges ?? ranked,
    edgeShares: Float32Array.from(links.counts, (count) => Math.sqrt(count / links.counts[0])),
    lit: lighting?.lit,
    drawnEdgeCount: Math.min(linkCount, room + litLinks.length),
    edgeBudget,
    // So few links tell nothing of what the machine can draw.
    isBudgetPinned: true,
    legend: {
      color: legend,
      size: 'members',
      edgeSize: linkCount > 0 ? 'edges between' : undefined,
      lit: lit && litLegend(graph.topology.edges, lit),
    },
    finish: { edgeWidths: LINK_WIDTHS },
    place: { ...place, groups },
  };
}

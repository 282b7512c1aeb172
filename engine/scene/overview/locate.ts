/** Follows a view's place to the part of the graph that it names, and decides how that part is shown. */
import type { Job } from '@/engine/core/job';
import { countOf } from '@/engine/core/words';
import type { Topology } from '@/engine/graph/topology';
import type { Coloring } from '@/engine/scene/coloring';
import type { Lit } from '@/engine/scene/highlight';
import { FEW_NODES, isTooBig, NODE_BUDGET } from '@/engine/scene/reduce';
import { EDGE_BUDGETS } from '@/engine/scene/scene';
import type { Rules } from '@/engine/scene/style-schema';
import type { Graph } from '@/engine/store/graph';
import { readLabels } from '@/engine/store/rows';
import { findNodes } from '@/engine/store/search';
import { colorGroups, describeGroups, type GroupColumn } from './group-looks';
import { digestOf, fewLitNodes } from './lit';
import type { Crumb, ScenePlace, ViewPlace } from './place';
import { numberIn, type Region, type Regions, wholeOf } from './regions';
import type { Summary } from './summary';

export interface Whereabouts {
  graph: Graph;
  place: ViewPlace;
  coloring?: Coloring;
  /** The recipe's own groups, where they colour the picture. */
  grouping?: GroupColumn;
  /** The legend entry that the view shows alone. */
  isolated?: Rules['isolated'];
  lit?: Lit;
}

export interface Located {
  region: Region;
  place: ScenePlace;
  /** Set when the region is shown as an overview. */
  summary?: Summary & { key: string };
  /** The colour of the disc that was opened. */
  color?: number;
}

/** A click should be answered soon, so a community gives way to an overview sooner than a whole graph. */
const OPENED_NODES = 10_000;
const NEIGHBOURS = 500;
/** Enough to show where a highlight lies without burying it. */
const LIT_NEIGHBOURS = 120;

const isDrawable = ({ nodeCount }: Topology) => nodeCount <= NODE_BUDGET;

const isCrowded = ({ topology, rows }: Region) => isTooBig(topology, rows && OPENED_NODES);

const isWorthAnOverview = ({ nodeCount, edgeCount }: Topology) =>
  nodeCount > FEW_NODES || (nodeCount > 1 && edgeCount > EDGE_BUDGETS[0]);

/** Opens each group of the place in turn, for as long as its member is there to be found. */
async function descend({ graph, place, coloring, grouping }: Whereabouts, regions: Regions, job: Job) {
  let region = wholeOf(graph);
  let color: number | undefined;
  const trail: Crumb[] = [{ name: 'Whole graph', place: {} }];
  for (const id of place.open ?? []) {
    const [row] = await findNodes(graph, [id]);
    const node = row === undefined ? -1 : numberIn(region, 'nodes', row);
    if (node < 0 || region.topology.nodeCount < 2) break;
    const summary = await regions.summary(graph, region, grouping, job);
    const group = summary.of[node];
    const named = await describeGroups(graph, region, summary, grouping);
    const outer = trail[trail.length - 1].place;
    if (!isCrowded(region)) outer.show = 'overview';
    trail.push({ name: named[group].name, place: { open: [...(outer.open ?? []), id] } });
    color = colorGroups(region, summary, named, coloring).colors[group];
    region = await regions.group(region, summary, group, job);
  }
  if (place.show) trail[trail.length - 1].place.show = place.show;
  return { region, color, trail };
}

async function summaryToShow(where: Whereabouts, region: Region, regions: Regions, job: Job) {
  const { show } = where.place;
  const isForced = !isDrawable(region.topology) || (show === 'overview' && region.topology.nodeCount > 1);
  if (!isForced && (show === 'nodes' || !isCrowded(region))) return undefined;
  const summary = await regions.summary(where.graph, region, where.grouping, job);
  // Arbitrary shares say less than the nodes themselves.
  const isTelling = summary.groups.some(({ kind }) => kind === 'one' || kind === 'small');
  return isForced || isTelling ? summary : undefined;
}

export async function locate(where: Whereabouts, regions: Regions, job: Job): Promise<Located> {
  const { graph, place, lit } = where;
  const { region: opened, color, trail } = await descend(where, regions, job);
  const { nodeCount, edgeCount } = graph.topology;
  const locatedAt = (region: Region, kind: ScenePlace['kind'], more: Partial<ScenePlace>): Located => {
    const memberCount = region.topology.nodeCount;
    const whole = { nodeCount, edgeCount };
    return { region, place: { kind, whole, trail, memberCount, canSwitch: false, ...more } };
  };
  const beyond = (name: string, around?: string[]) => [
    ...trail,
    { name, place: { ...trail[trail.length - 1].place, around } },
  ];

  let found: Located;
  const centres = [...new Set(await findNodes(graph, place.around ?? []))];
  if (centres.length > 0) {
    const { region, reach } = await regions.around(graph, centres, NEIGHBOURS, job);
    const [name] = centres.length > 1 ? [countOf(centres.length, 'node')] : await readLabels(graph, centres);
    found = locatedAt(region, 'neighbourhood', {
      reach,
      trail: beyond(`Neighbours of ${name}`, place.around),
    });
  } else {
    const summary = await summaryToShow(where, opened, regions, job);
    const canSwitch = isDrawable(opened.topology) && (!!summary || isWorthAnOverview(opened.topology));
    found = { ...locatedAt(opened, summary ? 'overview' : 'nodes', { canSwitch }), summary, color };
  }

  // A new highlight must be seen, so it gets a picture of its own when this one would not show it all.
  const litNodes = lit && fewLitNodes(graph.topology.edges, lit);
  if (!litNodes) return found;
  const digest = digestOf(litNodes);
  const isAllDrawn = !found.summary && litNodes.every((row) => numberIn(found.region, 'nodes', row) >= 0);
  if (isAllDrawn || digest === place.leftLit) {
    return { ...found, place: { ...found.place, lit: { digest, isAllDrawn } } };
  }
  const { region, reach } = await regions.around(graph, litNodes, LIT_NEIGHBOURS, job);
  return locatedAt(region, 'lit', { reach, trail: beyond(lit.title), lit: { digest, isAllDrawn: true } });
}

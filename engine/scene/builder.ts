import { cssColor } from '@/engine/core/colors';
import { type Job, stopIfCancelled } from '@/engine/core/job';
import type { Appearance } from '@/engine/formats/write';
import type { Pool } from '@/engine/parallel/pool';
import { dress } from './appearance';
import { type Lit, withLit } from './highlight';
import { LayoutCache, layoutKeyOf } from './layout-cache';
import { type LentLook, withLentLook } from './lent-look';
import { holdsGroups, type LookInput, Looks, styleOf } from './looks';
import { litLegend, litWithin } from './overview/lit';
import { type Located, locate, type Whereabouts } from './overview/locate';
import { overviewScene } from './overview/overview-scene';
import { RegionGraphs } from './overview/region-graphs';
import { colorsAt, inGraph } from './overview/region-looks';
import { Regions } from './overview/regions';
import { withPins } from './pins';
import { isTooBig } from './reduce';
import { EDGE_BUDGETS, type Scene } from './scene';
import { fileColumn } from './style';

export interface SceneInput extends LookInput {
  /** What the canvas says that it can draw. The view's own budget comes first. */
  edgeBudget?: number;
  /** Lit for the moment, in the place of any step's highlight. */
  lit?: Lit;
  /** A playback's frame, over the recipe's look and in the place of any highlight. */
  lent?: LentLook;
}

function sizeTitle(input: LookInput): string | undefined {
  const { size } = styleOf(input);
  return size && fileColumn([size], 'size') ? 'from the file' : size?.title;
}

function edgeBudgetOf({ view, edgeBudget }: SceneInput): number {
  // A link may ask for any number.
  return Math.min(view.edgeBudget ?? edgeBudget ?? EDGE_BUDGETS[0], Math.max(...EDGE_BUDGETS));
}

/** Turns results and a view into what the canvas draws, redoing only what changed. */
export class SceneBuilder {
  readonly layouts: LayoutCache;
  private readonly regions: Regions;
  private readonly regionGraphs = new RegionGraphs();
  private exportLayouts?: LayoutCache;
  private readonly looks = new Looks();
  private litScenes = 0;

  /** The pools' workers must import this module. The spare one lays out what is exported but not drawn. */
  constructor(
    layoutPool: Pool,
    private readonly openSparePool = () => layoutPool,
  ) {
    this.layouts = new LayoutCache(layoutPool);
    this.regions = new Regions(layoutPool, () => this.layouts.abandon());
  }

  /** `grouping` hears the progress of finding an overview's groups, and `job` that of the layout. */
  async build(input: SceneInput, job: Job, grouping: Job['progress'] = () => {}): Promise<Scene> {
    const where = await this.whereabouts(input);
    const located = await locate(where, this.regions, { ...job, progress: grouping });
    stopIfCancelled(job.signal);
    this.regions.stop();
    if (located.summary) this.layouts.abandon();
    const scene = located.summary
      ? await overviewScene(where, located, located.summary, edgeBudgetOf(input))
      : await withPins(await this.nodeScene(input, where, located, job), input);
    return input.lent ? withLentLook(scene, input.lent, located) : scene;
  }

  private async whereabouts(input: SceneInput): Promise<Whereabouts> {
    const { graph, view } = input;
    const coloring = await this.looks.coloring(input);
    const { color } = styleOf(input);
    const column = color && coloring?.legend.kind === 'groups' && graph.column('nodes', color.name);
    const grouping = column ? { ...column, isGrouping: holdsGroups(input, 'nodes', column) } : undefined;
    const lit = input.lent ? undefined : (input.lit ?? (await this.looks.lit(input)));
    const isLit = lit?.nodes?.length || lit?.edges?.length;
    const isolated = view.style.nodes?.isolated;
    return { graph, place: view.place ?? {}, coloring, isolated, grouping, lit: isLit ? lit : undefined };
  }

  /** Only the region is laid out, as a graph of its own. It looks as it would in the whole. */
  private async nodeScene(
    input: SceneInput,
    { lit, coloring }: Whereabouts,
    located: Located,
    job: Job,
  ): Promise<Scene> {
    const { view } = input;
    const { region, place } = located;
    const graph = await this.regionGraphs.get(input.graph, region, job.signal);
    const placement = await this.layouts.get(graph, view.layout, job);
    const litHere = litWithin(region, lit);
    const lighting = litHere && withLit(graph.topology.edges, placement.edges, litHere);
    const { x, y, layout } = placement;
    const { rows, edges } = inGraph(region, (lighting ?? placement).edges);
    // Lighting changes the order of the edges.
    const layoutKey = layoutKeyOf(graph, view.layout) + (lighting ? ++this.litScenes : '');
    const { sizes, samples: sizeSamples } = await this.looks.sizing(input, region);
    const { legend: colorLegend, ...colors } = colorsAt(
      located,
      rows,
      coloring,
      view.style.nodes?.fixedColor,
    );
    const labels = await this.looks.labels(input, rows, region.key);
    const boxes = await this.looks.boxes(input, rows);
    const edgeLooks = await this.looks.edges(input);
    const finish = await this.looks.finish(input, edges.rows);
    stopIfCancelled(job.signal);

    const edgeBudget = edgeBudgetOf(input);
    const { nodeCount, edgeCount, directed } = graph.topology;
    return {
      layoutKey,
      layout,
      directed,
      nodeCount,
      edgeCount,
      nodes: {
        rows,
        x: new Float32Array(x),
        y: new Float32Array(y),
        sizes,
        ...colors,
        labels,
        boxes,
      },
      edges,
      edgeColors: edgeLooks.colors,
      edgeShares: edgeLooks.shares,
      lit: lighting?.lit,
      drawnEdgeCount: Math.min(edgeBudget + (lighting?.lit.edgeCount ?? 0), edges.sources.length),
      edgeBudget,
      isBudgetPinned: view.edgeBudget !== undefined,
      finish,
      place,
      legend: {
        color: colorLegend,
        size: sizeTitle(input),
        sizeSamples,
        ...edgeLooks.legend,
        backdrop: layout.backdrop?.title,
        lit: lit && litLegend(input.graph.topology.edges, lit),
      },
    };
  }

  /** For every node, drawn or not. */
  async appearance(input: SceneInput, job: Job, onFault?: (fault: string) => void): Promise<Appearance> {
    const { graph, view } = input;
    const isPictured = !view.place && !isTooBig(graph.topology);
    const layouts = isPictured ? this.layouts : this.spareLayouts();
    const placement = await layouts.get(graph, view.layout, job);
    if (placement.layout.fault) onFault?.(placement.layout.fault);
    return dress(placement, input, this.looks);
  }

  /** CSS colours for these nodes, or null when nothing colours the picture. It never waits for the layout. */
  async colorsOf(input: SceneInput, rows: ArrayLike<number>): Promise<string[] | null> {
    const coloring = await this.looks.coloring(input);
    return coloring ? Array.from(rows, (row) => cssColor(coloring.colors[row])) : null;
  }

  private spareLayouts(): LayoutCache {
    this.exportLayouts ??= new LayoutCache(this.openSparePool());
    return this.exportLayouts;
  }
}

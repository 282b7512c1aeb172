import { type Job, stopIfCancelled } from '@/engine/core/job';
import type { Appearance } from '@/engine/formats/write';
import type { Pool } from '@/engine/parallel/pool';
import { dress } from './appearance';
import { type Lit, withLit } from './highlight';
import { LayoutCache, layoutKeyOf } from './layout-cache';
import { type LookInput, Looks, styleOf } from './looks';
import { cssColor } from './palette';
import { withPins } from './pins';
import { EDGE_BUDGETS, type Scene } from './scene';
import { fileColumn } from './style';

export interface SceneInput extends LookInput {
  /** What the canvas says that it can draw. The view's own budget comes first. */
  edgeBudget?: number;
  /** Lit for the moment, in the place of any step's highlight. */
  lit?: Lit;
}

function sizeTitle(input: LookInput): string | undefined {
  const { size } = styleOf(input);
  return size && fileColumn([size], 'size') ? 'from the file' : size?.title;
}

/** Turns results and a view into what the canvas draws, redoing only what changed. */
export class SceneBuilder {
  private readonly layouts: LayoutCache;
  private readonly looks = new Looks();
  private litScenes = 0;

  /** The pool's workers must import `placement.ts`, which holds the layout's kernel. */
  constructor(layoutPool: Pool) {
    this.layouts = new LayoutCache(layoutPool);
  }

  async build(input: SceneInput, job: Job): Promise<Scene> {
    return withPins(await this.unpinned(input, job), input);
  }

  private async unpinned(input: SceneInput, job: Job): Promise<Scene> {
    const { graph, view } = input;
    const placement = await this.layouts.get(graph, view.layout, job);
    const lit = input.lit ?? (await this.looks.lit(input));
    const isLit = lit?.nodes?.length || lit?.edges?.length;
    const lighting = lit && isLit ? withLit(graph.topology.edges, placement, lit) : undefined;
    const { x, y, choice } = placement;
    const { rows, edges } = lighting ?? placement;
    // Lighting changes which nodes are drawn, and the order of the edges.
    const layoutKey = layoutKeyOf(graph, view.layout) + (lighting ? ++this.litScenes : '');
    const sizes = await this.looks.sizes(input);
    const coloring = await this.looks.coloring(input);
    const colors = await this.looks.colors(input);
    const labels = await this.looks.labels(
      input,
      rows,
      rows.length === x.length ? graph.shapeKey : layoutKey,
    );
    const edgeLooks = await this.looks.edges(input);
    const finish = await this.looks.finish(input, edges.rows);
    const { samples: sizeSamples } = await this.looks.sizing(input);
    stopIfCancelled(job.signal);

    const drawn = (values: ArrayLike<number>) => Array.from(rows, (row) => values[row]);
    const wanted = view.edgeBudget ?? input.edgeBudget ?? EDGE_BUDGETS[0];
    // A link may ask for any number.
    const edgeBudget = Math.min(wanted, Math.max(...EDGE_BUDGETS));
    const { nodeCount, edgeCount, directed } = graph.topology;
    return {
      layoutKey,
      layoutChoice: choice,
      directed,
      nodeCount,
      edgeCount,
      nodes: {
        rows,
        x: new Float32Array(drawn(x)),
        y: new Float32Array(drawn(y)),
        sizes: new Float32Array(drawn(sizes)),
        colors: new Uint32Array(drawn(colors)),
        entries: coloring?.entries && new Uint8Array(drawn(coloring.entries)),
        labels,
      },
      edges,
      edgeColors: edgeLooks.colors,
      edgeShares: edgeLooks.shares,
      lit: lighting?.lit,
      drawnEdgeCount: Math.min(edgeBudget + (lighting?.lit.edgeCount ?? 0), edges.sources.length),
      edgeBudget,
      isBudgetPinned: view.edgeBudget !== undefined,
      finish,
      legend: {
        color: coloring?.legend,
        size: sizeTitle(input),
        sizeSamples,
        ...edgeLooks.legend,
        lit: lighting?.legend,
      },
    };
  }

  /** For every node, drawn or not. */
  async appearance(input: SceneInput, job: Job): Promise<Appearance> {
    return dress(await this.layouts.get(input.graph, input.view.layout, job), input, this.looks);
  }

  /** CSS colours for these nodes, or null when nothing colours the picture. It never waits for the layout. */
  async colorsOf(input: SceneInput, rows: ArrayLike<number>): Promise<string[] | null> {
    const coloring = await this.looks.coloring(input);
    return coloring ? Array.from(rows, (row) => cssColor(coloring.colors[row])) : null;
  }
}

import { type Job, stopIfCancelled } from '@/engine/core/job';
import type { Appearance } from '@/engine/formats/write';
import type { Pool } from '@/engine/parallel/pool';
import { dress } from './appearance';
import { LayoutCache, layoutKeyOf } from './layout-cache';
import { type LookInput, Looks, styleOf } from './looks';
import { cssColor } from './palette';
import { EDGE_BUDGETS, type Scene } from './scene';
import { fileColumn } from './style';

export interface SceneInput extends LookInput {
  /** What the canvas says that it can draw. The view's own budget comes first. */
  edgeBudget?: number;
}

function sizeTitle(input: LookInput): string | undefined {
  const { size } = styleOf(input);
  return size && fileColumn([size], 'size') ? 'from the file' : size?.title;
}

/** Turns results and a view into what the canvas draws, redoing only what changed. */
export class SceneBuilder {
  private readonly layouts: LayoutCache;
  private readonly looks = new Looks();

  /** The pool's workers must import `placement.ts`, which holds the layout's kernel. */
  constructor(layoutPool: Pool) {
    this.layouts = new LayoutCache(layoutPool);
  }

  async build(input: SceneInput, job: Job): Promise<Scene> {
    const { graph, view } = input;
    const { x, y, rows, edges, choice } = await this.layouts.get(graph, view.layout, job);
    const sizes = await this.looks.sizes(input);
    const coloring = await this.looks.coloring(input);
    const colors = await this.looks.colors(input);
    const labels = await this.looks.labels(input, rows);
    const edgeColors = await this.looks.edgeColors(input);
    stopIfCancelled(job.signal);

    const drawn = (values: ArrayLike<number>) => Array.from(rows, (row) => values[row]);
    const wanted = view.edgeBudget ?? input.edgeBudget ?? EDGE_BUDGETS[0];
    // A link may ask for any number.
    const edgeBudget = Math.min(wanted, Math.max(...EDGE_BUDGETS));
    const { nodeCount, edgeCount, directed } = graph.topology;
    return {
      layoutKey: layoutKeyOf(graph, view.layout),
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
      edgeColors,
      drawnEdgeCount: Math.min(edgeBudget, edges.sources.length),
      edgeBudget,
      isBudgetPinned: view.edgeBudget !== undefined,
      legend: { color: coloring?.legend, size: sizeTitle(input) },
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

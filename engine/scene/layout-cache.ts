import { Cancelled } from '@/engine/core/errors';
import { type Job, stopIfCancelled } from '@/engine/core/job';
import type { Pool } from '@/engine/parallel/pool';
import type { Graph } from '@/engine/store/graph';
import { type Placement, place, positionColumns } from './placement';
import type { View } from './view';

/** Enough to switch a step that changes the graph off and on without waiting. */
const KEPT = 3;

interface Running {
  key: string;
  result: Promise<Placement>;
  controller: AbortController;
  watchers: Set<Job>;
}

export const layoutKeyOf = (graph: Graph, layout: View['layout']): string =>
  JSON.stringify([graph.shapeKey, layout, positionColumns(graph)]);

/** A layout outlives the job that asked for it, and stops only when a different one is wanted. */
export class LayoutCache {
  private readonly finished = new Map<string, Placement>();
  private running?: Running;

  constructor(private readonly pool: Pool) {}

  async get(graph: Graph, layout: View['layout'], job: Job): Promise<Placement> {
    stopIfCancelled(job.signal);
    const key = layoutKeyOf(graph, layout);
    if (this.running?.key !== key) this.abandon();
    const known = this.finished.get(key);
    if (known) return known;
    this.running ??= this.start(key, graph, layout);
    const { result, watchers } = this.running;
    return new Promise((resolve, reject) => {
      const leave = () => {
        watchers.delete(job);
        reject(new Cancelled());
      };
      watchers.add(job);
      job.signal.addEventListener('abort', leave);
      result.then(resolve, reject).finally(() => job.signal.removeEventListener('abort', leave));
    });
  }

  /** Ends the layout under way, which no picture wants any more. */
  abandon(): void {
    this.running?.controller.abort();
    this.running = undefined;
  }

  private start(key: string, graph: Graph, layout: View['layout']): Running {
    const controller = new AbortController();
    const watchers = new Set<Job>();
    const progress = (fraction: number) => {
      for (const watcher of watchers) watcher.progress(fraction);
    };
    const result = place(graph, layout, this.pool.compute({ signal: controller.signal, progress }))
      .then((placement) => {
        this.finished.set(key, placement);
        for (const old of [...this.finished.keys()].slice(0, -KEPT)) this.finished.delete(old);
        return placement;
      })
      .finally(() => {
        if (this.running?.controller === controller) this.running = undefined;
      });
    return { key, result, controller, watchers };
  }
}

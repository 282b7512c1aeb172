import { Cancelled } from '@/engine/core/errors';
import { type Job, stopIfCancelled } from '@/engine/core/job';
import { keepRecent } from '@/engine/core/recent';
import type { Pool } from '@/engine/parallel/pool';
import type { Graph } from '@/engine/store/graph';
import type { Checkpoint } from './layouts/declaration';
import { arrangementKey, type Plan, planLayout } from './layouts/plan';
import type { Layout } from './layouts/schema';
import { type Arranged, arrange, type Placement, settle } from './placement';

/** Enough to switch a step that changes the graph off and on, or to undo a layout, without waiting. */
const KEPT = 4;
/** What Stop leaves when there is no earlier picture. It takes no time. */
const QUICKEST: Layout = { kind: 'circular' };

interface Running {
  key: string;
  graph: Graph;
  layout: Layout;
  result: Promise<Arranged>;
  controller: AbortController;
  watchers: Set<Job>;
}

const keyOf = (plan: Plan) =>
  JSON.stringify([arrangementKey(plan), plan.graphs.map(({ shapeKey }) => shapeKey), plan.fault]);

export const layoutKeyOf = (graph: Graph, layout: Layout): string => keyOf(planLayout(graph, layout));

/** A layout outlives the job that asked for it, and stops only when a different one is wanted. */
export class LayoutCache {
  private readonly arranged = new Map<string, Arranged>();
  private readonly placed = new Map<string, Placement>();
  private readonly checkpoint: Checkpoint = {};
  private running?: Running;
  private lastFinished = QUICKEST;

  constructor(private readonly pool: Pool) {}

  async get(graph: Graph, layout: Layout, job: Job): Promise<Placement> {
    stopIfCancelled(job.signal);
    const plan = planLayout(graph, layout);
    const key = arrangementKey(plan);
    if (this.running?.key !== key) this.abandon();
    let arranged = this.arranged.get(key);
    if (!arranged) {
      this.running ??= this.start(plan, graph, layout);
      arranged = await this.watch(this.running, job);
    }
    keepRecent(this.arranged, key, arranged, KEPT);
    this.lastFinished = layout;
    const compute = this.pool.compute({ signal: job.signal, progress() {} });
    const placedKey = keyOf(plan);
    const placement = this.placed.get(placedKey) ?? (await settle(plan, arranged, compute));
    return keepRecent(this.placed, placedKey, placement, KEPT);
  }

  /**
   * Ends the running layout, and gives one that is ready to take its place in the recipe: the simulation as
   * far as it came, or else the picture before. Nothing, if there is nothing quicker than to wait.
   */
  stop(): Layout | undefined {
    if (!this.running) return undefined;
    const { graph, layout, key } = this.running;
    const keyFor = (other: Layout) => arrangementKey(planLayout(graph, other));
    const { soFar } = this.checkpoint;
    const earlier = this.arranged.has(keyFor(this.lastFinished)) ? this.lastFinished : QUICKEST;
    const ready = soFar ? { ...layout, ...soFar } : earlier;
    if (keyFor(ready) === key) return undefined;
    this.abandon();
    return ready;
  }

  /** Ends the layout under way, which no picture wants any more. */
  abandon(): void {
    this.running?.controller.abort();
    this.running = undefined;
  }

  private watch({ result, watchers }: Running, job: Job): Promise<Arranged> {
    return new Promise((resolve, reject) => {
      const leave = () => {
        watchers.delete(job);
        reject(new Cancelled());
      };
      watchers.add(job);
      job.progress(0);
      job.signal.addEventListener('abort', leave);
      result.then(resolve, reject).finally(() => job.signal.removeEventListener('abort', leave));
    });
  }

  private start(plan: Plan, graph: Graph, layout: Layout): Running {
    const key = arrangementKey(plan);
    const controller = new AbortController();
    const watchers = new Set<Job>();
    const during = (from: number, to: number) =>
      this.pool.compute({
        signal: controller.signal,
        progress(fraction) {
          for (const watcher of watchers) watcher.progress(from + (to - from) * fraction);
        },
      });
    const { checkpoint } = this;
    checkpoint.soFar = undefined;
    const result = arrange(plan, { compute: during(0, 1), during, checkpoint })
      .then((arranged) => keepRecent(this.arranged, key, arranged, KEPT))
      .finally(() => {
        if (this.running?.controller === controller) this.running = undefined;
      });
    return { key, graph, layout, result, controller, watchers };
  }
}

import { InputError } from '@/engine/core/errors';
import { ApiError } from '@/server/api/wire';
import type { DataFolder } from '@/server/data-folder';
import { type Limits, MB } from '@/server/settings';
import { EngineProcess } from './engine-process';
import type { EngineKind, MethodsOf } from './kinds';

export type Engine<Kind extends EngineKind> = EngineProcess<MethodsOf<Kind>>;

/** All engine processes, held to the limits on their number and their memory. */
export class Engines {
  private readonly live = new Set<EngineProcess>();
  private readonly aside = new Map<object, number>();

  constructor(
    private readonly data: DataFolder,
    private readonly limits: Limits,
    private readonly scratch: string,
  ) {}

  /** Takes a place at once, or refuses with 429. The place is free again when the engine is stopped or dies. */
  start<Kind extends EngineKind>(kind: Kind): Engine<Kind> {
    const { graphs, memory, threads } = this.limits;
    if ([...this.live].filter((engine) => engine.kind === kind).length >= graphs) {
      throw new ApiError(
        429,
        `The server holds as many ${kind}s as --graphs allows (${graphs}). Delete one first.`,
      );
    }
    const engine: Engine<Kind> = new EngineProcess({
      kind,
      root: this.data.root,
      threads,
      scratch: this.scratch,
      // Above the limit, so that the watchdog comes first and can say what happened.
      heap: 2 * memory + 256,
      onMemory: () => this.holdToLimit(),
    });
    this.live.add(engine);
    engine.ended.addEventListener('abort', () => this.live.delete(engine));
    return engine;
  }

  /** Counts memory outside the engine processes, such as a job's result, or refuses if there is no room. */
  setAside(holder: object, bytes: number): void {
    if (this.bytesInUse() - (this.aside.get(holder) ?? 0) + bytes > this.limits.memory * MB) {
      throw new InputError(
        `The server's ${this.limits.memory} MB of memory were not enough for this job. Delete other graphs and jobs, or raise --memory.`,
      );
    }
    this.aside.set(holder, bytes);
  }

  release(holder: object): void {
    this.aside.delete(holder);
  }

  stopAll(): void {
    for (const engine of this.live) engine.stop('The server has stopped.');
  }

  private bytesInUse(): number {
    const amounts = [...this.aside.values(), ...[...this.live].map(({ memory }) => memory)];
    return amounts.reduce((sum, bytes) => sum + bytes, 0);
  }

  /** The watchdog ends the work that has grown most, so that graphs at rest outlive a greedy job. */
  private holdToLimit(): void {
    const engines = [...this.live];
    if (this.bytesInUse() <= this.limits.memory * MB) return;
    const [greediest] = engines.sort((a, b) => b.growth - a.growth || b.memory - a.memory);
    greediest.stop(
      `The server's ${this.limits.memory} MB of memory were not enough, so this graph was dropped. Delete other graphs and jobs, or raise --memory.`,
    );
  }
}

import { Cancelled } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import type { FilePreview } from '@/engine/formats/file-preview';
import { previewFiles } from '@/engine/formats/preview';
import type { Pool } from '@/engine/parallel/pool';
import { type CommandLine, commandLine } from '@/engine/recipe/command-line';
import type { Parcel } from '@/engine/recipe/files';
import { fingerprint } from '@/engine/recipe/fingerprint';
import { lookInput } from '@/engine/recipe/look-input';
import type { StepOutcome } from '@/engine/recipe/outcome';
import type { Patience } from '@/engine/recipe/patience';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import { type Analysis, Runner } from '@/engine/recipe/runner';
import { SceneBuilder, type SceneInput } from '@/engine/scene/builder';
import type { Scene } from '@/engine/scene/scene';
import type { Current } from './current';
import { heldBack } from './held-back';
import type { Files, SessionHost } from './host';
import { bundleOf, parcelIn } from './parcels';
import { type Queries, queries } from './queries';
import type { Snapshot } from './snapshot';
import { snapshotOf } from './snapshot';

export interface RunRequest {
  recipe: Recipe;
  files: Files;
  stopAtFailure?: boolean;
  /** The places of the steps that may take minutes. Left out, any may. */
  insisted?: number[];
  /** For this long, the last analysis stays in the place of any unfinished stage. */
  quietMs?: number;
}

export type SceneRequest = Pick<SceneInput, 'view' | 'edgeBudget' | 'lit' | 'lent'>;

/** Of the layout, unless it is of finding an overview's groups. */
export type SceneProgress = (fraction: number, of?: 'groups') => void;

export type RunEvent =
  { kind: 'stage'; snapshot: Snapshot } | { kind: 'progress'; stage: number | 'load'; fraction: number };

const PROGRESS_INTERVAL_MS = 80;
const PATIENCE_SECONDS = 45;

/** A page cannot show more progress than this, and a kernel may report every few microseconds. */
function throttled<Args extends unknown[]>(report: (...args: Args) => void) {
  let reportedAt = 0;
  return (...args: Args) => {
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = performance.now();
    report(...args);
  };
}

/** What the page can ask of a session wherever it runs. */
export type SessionCalls = Pick<Session, 'run' | 'tryOut' | 'scene' | 'ask' | 'preview' | 'bundle'> & {
  cancel(): Promise<void>;
};

/** The engine as the page sees it, in the analysis worker or on the server. */
export class Session {
  private ready?: Promise<{ runner: Runner; builder: SceneBuilder; pool: Pool }>;
  private host?: SessionHost;
  private patience?: Patience;
  private files: Files = new Map();
  private current?: Current;
  private runCount = 0;
  private publishedRun = 0;
  private running = new AbortController();
  private drawing = new AbortController();

  async startOn(host: SessionHost): Promise<void> {
    this.host = host;
    const { pool } = host;
    this.ready = host.openDatabase().then((database) => ({
      runner: new Runner({
        database,
        pool,
        mostEdges: host.mostEdges,
        open: (source) => host.open(source, this.files),
      }),
      builder: new SceneBuilder(host.openLayoutPool(), host.openLayoutPool),
      pool,
    }));
    await this.ready;
  }

  /** Takes the place of any run under way. If the sources cannot be read, the last analysis stays. */
  async run(
    { recipe, files, stopAtFailure, insisted, quietMs }: RunRequest,
    tell: (event: RunEvent) => void,
  ): Promise<Snapshot> {
    this.cancel();
    const { signal } = this.running;
    const run = ++this.runCount;
    if (!this.ready) throw new Error('The session was not started');
    const { runner, builder, pool } = await this.ready;
    this.patience = insisted && { seconds: PATIENCE_SECONDS, threads: this.started().threads, insisted };
    this.files = files;
    const publish = (analysis: Analysis) => {
      if (signal.aborted) throw new Cancelled();
      this.publishedRun = run;
      this.current = { recipe, analysis, builder, pool };
      return snapshotOf(analysis);
    };
    const stages = heldBack(quietMs, (soFar: Analysis) => {
      if (!signal.aborted) tell({ kind: 'stage', snapshot: publish(soFar) });
    });
    const running = runner.run(recipe, {
      signal,
      stopAtFailure,
      patience: this.patience,
      onStage: stages.offer,
      onProgress: throttled((stage, fraction) => tell({ kind: 'progress', stage, fraction })),
    });
    const analysis = await running.finally(stages.drop);
    // Cancelled too late: the tables of the analysis before are gone, so questions must go to this one.
    if (signal.aborted && this.publishedRun <= run) this.current = { recipe, analysis, builder, pool };
    return publish(analysis);
  }

  /** What the last step finds, for a recipe that is the open one and a step more. Nothing is shown of it. */
  async tryOut({ recipe, files }: RunRequest): Promise<StepOutcome | undefined> {
    const { signal } = this.running;
    this.files = files;
    return (await (await this.ready)?.runner.run(recipe, { signal, patience: this.patience }))?.steps.at(-1);
  }

  cancel(): void {
    this.running.abort();
    this.running = new AbortController();
  }

  /** Takes the place of any scene still being built. */
  scene(request: SceneRequest, progress: SceneProgress): Promise<Scene> {
    this.drawing.abort();
    this.drawing = new AbortController();
    const current = this.opened();
    const job = { signal: this.drawing.signal, progress: throttled((done: number) => progress(done)) };
    return current.builder.build(
      { ...lookInput(current.analysis, request.view), ...request },
      job,
      throttled((done: number) => progress(done, 'groups')),
    );
  }

  async ask(name: keyof Queries, question: unknown): Promise<unknown> {
    return queries[name](this.opened(), question as never);
  }

  /** How these files would be read. The open analysis is not touched. */
  async preview(sources: Source[], files: Files): Promise<FilePreview[]> {
    const inputs = sources.map(async (source) => ({
      ...source,
      blob: await this.started().open(source, files),
    }));
    return previewFiles(await Promise.all(inputs), unwatched);
  }

  commandLine(recipe: Recipe): CommandLine {
    return commandLine(recipe);
  }

  fingerprint(file: Blob): Promise<string> {
    return fingerprint(file);
  }

  bundle(recipe: Recipe, files: Files): Promise<Blob> {
    return bundleOf(recipe, (source) => this.started().open(source, files));
  }

  parcelIn(file: File): Promise<Parcel | undefined> {
    return parcelIn({ name: file.name, blob: file });
  }

  private started(): SessionHost {
    if (!this.host) throw new Error('The session was not started');
    return this.host;
  }

  private opened(): Current {
    // A page asks too early only when this worker has just replaced another.
    if (!this.current) throw new Cancelled();
    return this.current;
  }
}

import { proxy, type Remote, wrap } from 'comlink';
import { Cancelled, InputError, TooLarge } from '@/engine/core/errors';
import type { StepOutcome } from '@/engine/recipe/outcome';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import type { Files } from '@/workers/host/files';
import type { Answer, Queries, Question } from '@/workers/session/queries';
import type { RunEvent, RunRequest, SceneProgress, SceneRequest, Session } from '@/workers/session/session';
import { appUrl } from './app-url';

/** The worker ended by itself, and took its answers with it. */
export class EngineStopped extends InputError {}

interface Connection {
  worker: Worker;
  session: Remote<Session>;
  /** Fails each call that still waits for an answer. */
  waiting: Set<(error: Error) => void>;
}

/** More threads than this add little but memory. */
const MAX_THREADS = 16;

let connection: Connection | undefined;
let onStopped = () => {};
let onStarted = () => {};
const started = new Promise<void>((resolve) => {
  onStarted = resolve;
});

function threadCount(): number {
  const wanted = Number(new URLSearchParams(location.search).get('threads'));
  return Math.min(MAX_THREADS, wanted >= 1 ? Math.floor(wanted) : navigator.hardwareConcurrency || 2);
}

function disconnect(reason: Error): void {
  const ended = connection;
  connection = undefined;
  ended?.worker.terminate();
  for (const fail of ended?.waiting ?? []) fail(reason);
}

function connect(): Connection {
  const worker = new Worker(new URL('../../workers/analysis.ts', import.meta.url), { type: 'module' });
  const session = wrap<Session>(worker);
  const stop = () => {
    if (connection?.worker !== worker) return;
    disconnect(new EngineStopped('The analysis stopped, perhaps for lack of memory or a lost connection.'));
    onStopped();
  };
  worker.onerror = stop;
  session.start({ appUrl: appUrl(), threads: threadCount() }).then(onStarted, stop);
  return { worker, session, waiting: new Set() };
}

/** An error crosses from a worker with its name but not its class. */
function revive(error: Error): Error {
  if (error.name === 'Cancelled') return new Cancelled();
  if (error.name === 'TooLarge') return new TooLarge(error.message);
  return error.name === 'InputError' ? new InputError(error.message) : error;
}

function call<Result>(work: (session: Remote<Session>) => Promise<Result>): Promise<Result> {
  connection ??= connect();
  const { session, waiting } = connection;
  return new Promise((resolve, reject) => {
    waiting.add(reject);
    work(session)
      .then(resolve, (error) => reject(revive(error)))
      .finally(() => waiting.delete(reject));
  });
}

/** The page's only way to the analysis worker, which starts on first use and again after it has ended. */
export const engine = {
  warmUp(): void {
    connection ??= connect();
  },

  /** Resolves once DuckDB has first started. */
  ready: () => started,

  run: (request: RunRequest, tell: (event: RunEvent) => void) =>
    call((session) => session.run(request, proxy(tell))),

  /** Ends the run. A worker that is too busy to hear of it within `patienceMs` is ended with it. */
  async cancel(patienceMs?: number): Promise<void> {
    const timer = patienceMs ? setTimeout(() => disconnect(new Cancelled()), patienceMs) : undefined;
    await call((session) => session.cancel()).catch(() => {});
    clearTimeout(timer);
  },

  /** Ends the worker, whatever it is doing. The next call starts another. */
  restart: () => disconnect(new Cancelled()),

  scene: (request: SceneRequest, progress: SceneProgress) =>
    call((session) => session.scene(request, proxy(progress))),

  ask: <Name extends keyof Queries>(name: Name, question: Question<Name>) =>
    call((session) => session.ask(name, question)) as Promise<Answer<Name>>,

  tryOut: (request: RunRequest) => call<StepOutcome | undefined>((session) => session.tryOut(request)),

  preview: (sources: Source[], files: Files) => call((session) => session.preview(sources, files)),

  commandLine: (recipe: Recipe) => call((session) => session.commandLine(recipe)),

  fingerprint: (file: Blob) => call((session) => session.fingerprint(file)),

  bundle: (recipe: Recipe, files: Files) => call((session) => session.bundle(recipe, files)),

  parcelIn: (file: File) => call((session) => session.parcelIn(file)),

  whenStopped(listener: () => void): void {
    onStopped = listener;
  },
};

import { proxy, type Remote, wrap } from 'comlink';
import { runsOnServer, useServer } from '@/components/server/served';
import type { ServerSession } from '@/components/server/server-session';
import { Cancelled, explain, InputError } from '@/engine/core/errors';
import type { StepOutcome } from '@/engine/recipe/outcome';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import type { TabSession } from '@/workers/host/tab-session';
import type { Files } from '@/workers/session/host';
import type { Answer, Queries, Question } from '@/workers/session/queries';
import type {
  RunEvent,
  RunRequest,
  SceneProgress,
  SceneRequest,
  SessionCalls,
} from '@/workers/session/session';
import { appUrl } from './app-url';
import { Connection } from './connection';

/** More threads than this add little but memory. */
const MAX_THREADS = 16;

let onStopped = () => {};
let onLost = (_reason: string, _hasStopped: boolean) => {};
let onStarted = () => {};
const started = new Promise<void>((resolve) => {
  onStarted = resolve;
});

function threadCount(): number {
  const wanted = Number(new URLSearchParams(location.search).get('threads'));
  return Math.min(MAX_THREADS, wanted >= 1 ? Math.floor(wanted) : navigator.hardwareConcurrency || 2);
}

const isOnServer = () => useServer.getState().isInUse;

const tab = new Connection<Remote<TabSession>>((breakOff) => {
  const worker = new Worker(new URL('../../workers/analysis.ts', import.meta.url), { type: 'module' });
  const session = wrap<TabSession>(worker);
  const stop = (cause?: Error) => {
    const reason =
      cause?.name === 'InputError'
        ? cause.message
        : 'The analysis stopped, perhaps for lack of memory or a lost connection.';
    if (breakOff(new InputError(reason)) && !isOnServer()) onStopped();
  };
  worker.onerror = () => stop();
  session.start({ appUrl: appUrl(), threads: threadCount() }).then(onStarted, stop);
  return { session: Promise.resolve(session), close: () => worker.terminate() };
});

const server = new Connection<ServerSession>((breakOff) => {
  function onBroken(reason: Error, hasStopped = false) {
    if (!breakOff(reason) || !isOnServer()) return;
    const loss = reason instanceof Cancelled ? 'The server needs its token.' : explain(reason);
    useServer.setState({ loss, isReconnecting: false });
    onLost(loss, hasStopped);
  }
  const session = import('@/components/server/server-session').then((code) =>
    code.openServerSession(onBroken),
  );
  session.catch(onBroken);
  return { session, close: () => session.then(({ close }) => close()).catch(() => {}) };
});

type Place = Pick<Connection<SessionCalls>, 'isOpen' | 'call' | 'end'>;

const placeOf = (sources: Source[]): Place => (runsOnServer(sources) ? server : tab);

/** The place of the latest run, which has the open analysis only once it has read its sources. */
let running: Place = tab;
let latestRun = 0;

function settleIn(place: Place): void {
  if (place !== running) return;
  // The server's memory is shared with others.
  if (place === tab && isOnServer()) server.end(new Cancelled());
  useServer.setState({ isInUse: place === server, loss: undefined, isReconnecting: false });
}

function callOpenAnalysis<Result>(work: (session: SessionCalls) => Promise<Result>): Promise<Result> {
  // A new session would know nothing until the recipe has run again.
  const { loss, isReconnecting } = useServer.getState();
  if (loss) return Promise.reject(isReconnecting ? new Cancelled() : new InputError(loss));
  return (isOnServer() ? server : tab).call(work);
}

/** Ends the run. A session that is too busy to hear of it within `patienceMs` is ended with it. */
async function cancel(patienceMs?: number): Promise<void> {
  const place = running;
  if (!place.isOpen) return;
  // The server's kernels never block it, and its answer may be slow to travel.
  const timer =
    patienceMs && place === tab ? setTimeout(() => place.end(new Cancelled()), patienceMs) : undefined;
  await place.call((session) => session.cancel()).catch(() => {});
  clearTimeout(timer);
}

async function run(request: RunRequest, tell: (event: RunEvent) => void) {
  const place = placeOf(request.recipe.sources);
  if (place !== running) cancel();
  running = place;
  const thisRun = ++latestRun;
  const isReconnecting = place === server && useServer.getState().loss !== undefined;
  useServer.setState({ isReconnecting });
  function hear(event: RunEvent) {
    if (event.kind === 'stage') settleIn(place);
    tell(event);
  }
  const snapshot = await place
    .call((session) => session.run(request, proxy(hear)))
    .catch((error) => {
      if (thisRun === latestRun) useServer.setState({ isReconnecting: false });
      throw error;
    });
  settleIn(place);
  return snapshot;
}

/** The page's only way to a session: the analysis worker's, or the server's for files that are there. */
export const engine = {
  warmUp(): void {
    tab.start();
  },

  /** Resolves once DuckDB has first started. */
  ready: () => started,

  run,

  cancel,

  /** Ends the session, whatever it is doing. The next call starts another. */
  restart: () => (isOnServer() ? server : tab).end(new Cancelled()),

  scene: (request: SceneRequest, progress: SceneProgress) =>
    callOpenAnalysis((session) => session.scene(request, proxy(progress))),

  ask: <Name extends keyof Queries>(name: Name, question: Question<Name>) =>
    callOpenAnalysis((session) => session.ask(name, question)) as Promise<Answer<Name>>,

  tryOut: (request: RunRequest) =>
    callOpenAnalysis<StepOutcome | undefined>((session) => session.tryOut(request)),

  preview: (sources: Source[], files: Files) =>
    placeOf(sources).call((session) => session.preview(sources, files)),

  bundle: (recipe: Recipe, files: Files) =>
    placeOf(recipe.sources).call((session) => session.bundle(recipe, files)),

  commandLine: (recipe: Recipe) => tab.call((session) => session.commandLine(recipe)),

  fingerprint: (file: Blob) => tab.call((session) => session.fingerprint(file)),

  parcelIn: (file: File) => tab.call((session) => session.parcelIn(file)),

  identifyOnServer: (paths: string[]) => server.call((session) => session.identify(paths)),

  parcelOnServer: (path: string) => server.call((session) => session.parcelAt(path)),

  /** Hears when the worker has ended by itself, and taken the open analysis's answers with it. */
  whenStopped(listener: () => void): void {
    onStopped = listener;
  },

  /** Hears when the open analysis has lost its session on the server. `hasStopped` if its process died. */
  whenLost(listener: typeof onLost): void {
    onLost = listener;
  },
};

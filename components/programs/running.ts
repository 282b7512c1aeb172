import type { Arguments } from '@/components/forms/arguments';
import { engine } from '@/components/state/engine';
import { stopOrRestart } from '@/components/state/stop';
import { useStore } from '@/components/state/store';
import { Cancelled, explain } from '@/engine/core/errors';
import { lookOfFrame, lookOfValues } from './look';
import { NO_RUN, type Run, useRun } from './run-store';
import type { Code } from './starters';
import { firstMissing, frameAt, merged, windowFrom } from './windows';

/** Waits for an answer, which is dropped if the run has been stopped or replaced by then. */
function awaitAnswer<Answer>(waiting: Promise<Answer>, take: (answer: Answer) => void): void {
  const end = (then: () => void) => {
    if (useRun.getState().waiting !== waiting) return;
    useRun.setState({ waiting: undefined });
    then();
  };
  useRun.setState({ waiting, wasStopped: false });
  waiting.then(
    (answer) => end(() => take(answer)),
    (error) => end(() => useRun.setState({ ...afterError(error), isPlaying: false })),
  );
}

function afterError(error: unknown): Partial<Run> {
  return error instanceof Cancelled ? { wasStopped: true } : { failure: { message: explain(error) } };
}

function record(params: Arguments, from: number): void {
  const { nodeCount = 0, edgeCount = 0 } = useStore.getState().snapshot?.facts ?? {};
  const window = windowFrom(from, nodeCount + edgeCount);
  const palette = useRun.getState().recording?.palette;
  awaitAnswer(engine.ask('recordProgram', { params, window, palette }), (fresh) => {
    const { recording: old, position, failure } = useRun.getState();
    const recording = merged(old, fresh, position);
    useRun.setState({ recording, failure: fresh.failure ?? failure });
    // A first window that fails opens at the failure, and one that brought nothing is not asked for again.
    const opensAtFailure = fresh.failure && !old;
    if (opensAtFailure) useRun.setState({ isPlaying: false });
    if (fresh.frames.length > 0) show(opensAtFailure ? recording.history.length - 1 : position);
  });
}

function show(position: number): void {
  const { params, recording, waiting } = useRun.getState();
  if (!params || !recording) return;
  const frame = frameAt(recording, position);
  useRun.setState({ position, ...(frame && { look: lookOfFrame(frame, recording.palette) }) });
  const missing = firstMissing(recording, position);
  if (missing !== undefined && !waiting) record(params, missing);
}

export function seek(position: number): void {
  const { recording, isPlaying, position: now } = useRun.getState();
  // Playing must not run ahead of a frame that is still on its way.
  if (!isPlaying || frameAt(recording, now)) show(position);
}

export function setPlaying(isPlaying: boolean): void {
  useRun.setState({ isPlaying });
  if (isPlaying) show(useRun.getState().position);
}

/** Ends the worker's work. What was recorded can still be played. */
export function stopRun(): void {
  const { waiting } = useRun.getState();
  if (!waiting) return;
  useRun.setState({ waiting: undefined, wasStopped: true, isPlaying: false });
  stopOrRestart(waiting, () => engine.ask('stopProgram', undefined));
}

export function clearRun(): void {
  stopRun();
  useRun.setState(NO_RUN, true);
}

export function startRun(op: Code['op'], params: Arguments): void {
  clearRun();
  useRun.setState({ params, isPlaying: op === 'program' });
  if (op === 'program') record(params, 0);
  else {
    awaitAnswer(engine.ask('tryScript', params), (script) =>
      useRun.setState({ script, look: lookOfValues('Script', script, script.palette) }),
    );
  }
}

useStore.subscribe(({ recipe, snapshot }, before) => {
  // Steps share the workers with it, and must not wait behind it.
  if (recipe?.steps !== before.recipe?.steps) stopRun();
  // A run is about one graph and its columns.
  if (snapshot?.revision === before.snapshot?.revision) return;
  const { wasStopped, waiting } = useRun.getState();
  clearRun();
  if ((wasStopped || waiting) && recipe?.sources === before.recipe?.sources)
    useRun.setState({ wasStopped: true });
});

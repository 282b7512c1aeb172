import { rerun, setStepEnabled } from './edit';
import { engine } from './engine';
import { failUnfinishedSteps, runningStep } from './run';
import { type Notice, notify, useStore } from './store';

/** A worker that stops twice within this time would only stop again. */
const RESTART_PAUSE_MS = 30_000;
let restartedAt = Number.NEGATIVE_INFINITY;

/** Nothing while a file is being opened, which reports its own failure. */
function stepsAtStake() {
  const { recipe, opening } = useStore.getState();
  return opening ? undefined : recipe?.steps;
}

function onWorkerStopped(): void {
  const steps = stepsAtStake();
  if (!steps) return;
  const culprit = runningStep();
  if (steps[culprit]?.enabled) {
    setStepEnabled(culprit, false);
    notify({ tone: 'error', text: 'A step stopped, perhaps for lack of memory, so it is now switched off.' });
  } else if (performance.now() - restartedAt > RESTART_PAUSE_MS) {
    restartedAt = performance.now();
    rerun();
  }
}

/** The run under way fails with the same reason, and this notice is to take the place of that one. */
function tellAfterRun(text: string, remedy?: Notice['remedy']): void {
  setTimeout(() => notify({ tone: 'error', text, remedy }));
}

function onServerLost(reason: string, hasStopped: boolean): void {
  const steps = stepsAtStake();
  if (!steps) return;
  const culprit = runningStep();
  if (hasStopped && steps[culprit]?.enabled) {
    tellAfterRun(`${reason} The step that was running is now switched off.`);
    setStepEnabled(culprit, false);
  } else {
    tellAfterRun(`${reason} Your steps are kept.`, { label: 'Reconnect', act: rerun });
    failUnfinishedSteps(reason);
  }
}

/** From now on, the open analysis survives the end of its worker, or of its session on the server. */
export function recoverFromFailures(): void {
  engine.whenStopped(onWorkerStopped);
  engine.whenLost(onServerLost);
}

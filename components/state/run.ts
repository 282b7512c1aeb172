import { Cancelled } from '@/engine/core/errors';
import type { Recipe } from '@/engine/recipe/recipe';
import type { ShownOutcome, Snapshot } from '@/workers/session/snapshot';
import { engine } from './engine';
import { files, insistedOn, isUnfinished, shownWhole, useStore } from './store';

/** Without isolation a kernel blocks the worker, and only replacing the worker stops it. */
const PATIENCE_MS = 1000;
/** How long the last results may stand in for those on their way. */
const QUIET_MS = 2000;

let latestRun = 0;

export function runningStep(): number {
  return useStore.getState().snapshot?.steps.findIndex(({ status }) => status === 'running') ?? -1;
}

/**
 * Runs a recipe in the place of any other, and shows its results as they come. `onLoaded` is called
 * once the sources are read, just before the first results are shown.
 */
export async function run(recipe: Recipe, onLoaded?: () => void): Promise<Snapshot> {
  const thisRun = ++latestRun;
  let isLoaded = false;
  let isOver = false;

  function show(snapshot: Snapshot) {
    if (!isLoaded) onLoaded?.();
    isLoaded = true;
    useStore.setState((state) => ({
      snapshot,
      outcomes: new Map(recipe.steps.map((step, index) => [step, snapshot.steps[index]])),
      progress: undefined,
      selection: state.snapshot?.shape === snapshot.shape ? state.selection : [],
    }));
  }

  if (!crossOriginIsolated && runningStep() >= 0) await engine.cancel(PATIENCE_MS);
  if (thisRun !== latestRun) throw new Cancelled();
  try {
    const { isHeadless } = useStore.getState();
    const insisted = recipe.steps.flatMap(({ params }, index) => (insistedOn.has(params) ? [index] : []));
    const request = { recipe, files, stopAtFailure: isHeadless, insisted: isHeadless ? undefined : insisted };
    const quietMs = shownWhole.has(recipe.steps) ? QUIET_MS : undefined;
    const snapshot = await engine.run({ ...request, quietMs }, (event) => {
      // Events come by a channel of their own, and so may arrive after the result.
      if (isOver || thisRun !== latestRun) return;
      if (event.kind === 'stage') show(event.snapshot);
      else useStore.setState({ progress: event });
    });
    if (thisRun !== latestRun) throw new Cancelled();
    show(snapshot);
    return snapshot;
  } catch (error) {
    throw thisRun === latestRun ? error : new Cancelled();
  } finally {
    isOver = true;
  }
}

/** For a run whose session is lost, so that no card goes on waiting for it. */
export function failUnfinishedSteps(error: string): void {
  const { recipe, snapshot, outcomes } = useStore.getState();
  if (!recipe || !snapshot) return;
  const ended = (outcome?: ShownOutcome): ShownOutcome =>
    outcome && !isUnfinished(outcome) ? outcome : { status: 'failed', error };
  useStore.setState({
    snapshot: { ...snapshot, steps: snapshot.steps.map(ended) },
    outcomes: new Map(
      recipe.steps.map((step) => [step, step.enabled ? ended(outcomes.get(step)) : { status: 'off' }]),
    ),
    progress: undefined,
  });
}

export function stopRun(): void {
  latestRun++;
  engine.cancel(crossOriginIsolated ? undefined : PATIENCE_MS);
}

import { create } from 'zustand';
import { usePicture } from '@/components/picture/picture-store';
import { runningStep } from '@/components/state/run';
import { useStore } from '@/components/state/store';
import { until } from '@/components/state/until';
import { type Filter, filterStep, makeRoomAt, showSteps } from './actions';

/** A filter step at its place in the recipe, or one that the first move will put there. */
export interface Target {
  place: number;
  filter: Filter;
  isNew?: boolean;
}

export const useSweep = create<{ sweep?: Sweep }>(() => ({}));

/** Without WebGL, or behind a long layout, results need not wait for a picture. */
const PICTURE_PATIENCE_MS = 1500;

/** One drag or play of a filter's range. It goes as fast as results arrive, and makes one undo entry. */
export class Sweep {
  private steps = useStore.getState().recipe?.steps ?? [];
  private hasMoved = false;
  private waiting?: Filter;
  private work?: Promise<void>;

  constructor(private readonly target: Target) {
    useSweep.setState({ sweep: this });
  }

  /** Any other edit of the steps, such as Undo, takes over. */
  get isOvertaken(): boolean {
    return useStore.getState().recipe?.steps !== this.steps;
  }

  /** Resolves once this change is shown. Changes that come meanwhile are skipped, all but the last. */
  move(change: Filter): Promise<void> {
    this.waiting = change;
    this.work ??= this.catchUp().finally(() => {
      this.work = undefined;
    });
    return this.work;
  }

  /** The last change does not wait its turn, so that no other edit can come between. */
  async end(): Promise<void> {
    const last = this.waiting;
    this.waiting = undefined;
    await (last && !this.isOvertaken ? this.show(last) : this.work);
    if (useSweep.getState().sweep === this) useSweep.setState({ sweep: undefined });
  }

  private async catchUp(): Promise<void> {
    while (this.waiting && !this.isOvertaken) {
      const change = this.waiting;
      this.waiting = undefined;
      await this.show(change);
    }
  }

  private async show(change: Filter): Promise<void> {
    const { place, filter, isNew } = this.target;
    const { snapshot: before, outcomes } = useStore.getState();
    const step = filterStep({ ...filter, ...change });
    const isInserted = isNew && !this.hasMoved;
    if (isInserted) makeRoomAt(place);
    // The card keeps its last finding until the next, so that it does not blink.
    const last = isInserted ? undefined : outcomes.get(this.steps[place]);
    if (last) useStore.setState({ outcomes: new Map(outcomes).set(step, last) });
    this.steps = this.steps.toSpliced(place, isInserted ? 0 : 1, step);
    showSteps(this.steps, { passing: this.hasMoved });
    this.hasMoved = true;

    const now = () => useStore.getState().snapshot;
    const hasResults = () => now() !== before && runningStep() < 0;
    await until(useStore, () => hasResults() || this.isOvertaken);
    if (now()?.shape === before?.shape) return;
    const { scene } = usePicture.getState();
    function isDrawn() {
      const latest = usePicture.getState().scene;
      return latest !== undefined && latest !== scene;
    }
    await until(usePicture, isDrawn, PICTURE_PATIENCE_MS);
    await new Promise(requestAnimationFrame);
  }
}

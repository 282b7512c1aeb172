import { create } from 'zustand';
import { Cancelled, explain, InputError } from '@/engine/core/errors';
import type { Recipe, Step } from '@/engine/recipe/recipe';
import type { ShownOutcome, Snapshot } from '@/workers/session/snapshot';

export interface Notice {
  tone: 'error' | 'warning' | 'info';
  text: string;
  /** What the user can do about it. */
  remedy?: { label: string; act(): void };
}

/** A failure that comes with its own way out. */
export class Refusal extends InputError {
  constructor(
    message: string,
    readonly remedy: Notice['remedy'],
  ) {
    super(message);
  }
}

interface State {
  /** The open analysis. Everything else here is its history or follows from it. */
  recipe?: Recipe;
  /** Where it is, or will be, among saved work. It never comes from a link. */
  savedId?: string;
  past: Recipe[];
  future: Recipe[];
  snapshot?: Snapshot;
  /** By step and not by place, so that an answer is never shown on a step that has since changed. */
  outcomes: ReadonlyMap<Step, ShownOutcome>;
  /** What is being read. Until that succeeds, the open analysis stays. */
  opening?: string;
  progress?: { stage: number | 'load'; fraction: number };
  /** The view's selection as node numbers. */
  selection: number[];
  /** An analysis from a link, which waits for files that did not travel. */
  awaitingFiles?: Recipe;
  /** An analysis that the tab did not survive opening last time, which waits for the user's word. */
  suspect?: Recipe;
  notice?: Notice;
  /** The start page can be visited without closing the analysis. */
  isOnStartPage: boolean;
  /** Set by automation, which needs no picture and no tables. */
  isHeadless: boolean;
}

export const useStore = create<State>(() => ({
  past: [],
  future: [],
  outcomes: new Map(),
  selection: [],
  isOnStartPage: true,
  isHeadless: false,
}));

/** Local files by SHA-256. The page keeps them, so that they outlive a worker. */
export const files = new Map<string, Blob>();

/** The arguments of steps that the user wants however long they take. A link cannot say so for its reader. */
export const insistedOn = new WeakSet<Step['params']>();

/** Lists of steps whose results are shown all at once, unless they are slow to come. */
export const shownWhole = new WeakSet<Step[]>();

/** For parts of the workbench, which is shown only while an analysis is open. */
export function useAnalysis<Part>(pick: (analysis: { recipe: Recipe; snapshot: Snapshot }) => Part): Part {
  return useStore((state) => pick(state as Required<State>));
}

/** The graph that the step at this place is given, or else the one on screen. */
export const useFactsBefore = (place = -1): Snapshot['facts'] =>
  useAnalysis(({ snapshot }) => snapshot.inputs[place] ?? snapshot.facts);

export const useIsRunning = (): boolean =>
  useAnalysis(({ snapshot }) => snapshot.steps.some(({ status }) => status === 'running'));

/** A step without an outcome has yet to have its turn. */
export const isUnfinished = (outcome?: Pick<ShownOutcome, 'status'>): boolean =>
  !outcome || outcome.status === 'waiting' || outcome.status === 'running';

/** Tells the listener whenever the sources change, and with them every node and column. */
export function whenSourcesChange(listener: () => void): void {
  useStore.subscribe(({ recipe }, before) => {
    if (recipe?.sources !== before.recipe?.sources) listener();
  });
}

export function notify(notice: Notice | undefined): void {
  useStore.setState({ notice });
}

export function showError(error: unknown): void {
  if (error instanceof Cancelled) return;
  notify({
    tone: 'error',
    text: explain(error),
    remedy: error instanceof Refusal ? error.remedy : undefined,
  });
}

export function showStartPage(isOnStartPage: boolean): void {
  useStore.setState({ isOnStartPage });
}

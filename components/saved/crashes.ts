import { usePicture } from '@/components/picture/picture-store';
import { isOrdinaryVisit } from '@/components/state/page-mode';
import { useStore } from '@/components/state/store';
import type { Recipe } from '@/engine/recipe/recipe';
import { titleOf } from '@/engine/recipe/title';
import { notes } from './notes';

/** One stands from the start of an opening to its first picture. A crash leaves it behind. */
const openings = notes<true>('opening');

/** Not the saved id, so that a link is known again too. */
const keyOf = (recipe: Recipe) => `${recipe.sources[0]?.sha256 ?? ''} ${titleOf(recipe)}`;

/** Drawing can crash a tab too. Frames are not counted, since a tab in the background draws none. */
const FIRST_FRAMES_MS = 500;

let endWatch = () => {};

export async function crashedBefore(recipe: Recipe): Promise<boolean> {
  const key = keyOf(recipe);
  if (!isOrdinaryVisit() || !openings.read(key)) return false;
  // A tab that is alive and still opening it holds the lock.
  const locks = await navigator.locks?.query().catch(() => undefined);
  return !locks?.held?.some(({ name }) => name === key) && openings.read(key) === true;
}

export function forgetCrash(recipe: Recipe): void {
  openings.remove(keyOf(recipe));
}

/** No picture is to come if it has failed, or if the user has left for the start page. */
function isPictured(): boolean {
  const { scene, shape, error } = usePicture.getState();
  const { snapshot, isOnStartPage } = useStore.getState();
  return error !== undefined || isOnStartPage || (scene !== undefined && shape === snapshot?.shape);
}

export function watchForCrash(recipe: Recipe, running: Promise<unknown>): void {
  if (!isOrdinaryVisit()) return;
  endWatch();
  const watch = new AbortController();
  const { signal } = watch;
  const end = () => watch.abort();
  const ended = new Promise((resolve) => signal.addEventListener('abort', resolve));
  endWatch = end;
  // Browsers end hidden tabs without a word, as when they quit or want the memory. That is no crash.
  const noteIfSeen = () => (document.hidden ? forgetCrash(recipe) : openings.write(keyOf(recipe), true));
  noteIfSeen();
  document.addEventListener('visibilitychange', noteIfSeen, { signal });
  signal.addEventListener('abort', () => forgetCrash(recipe));
  navigator.locks?.request(keyOf(recipe), { mode: 'shared' }, () => ended).catch(() => {});
  window.addEventListener('pagehide', end, { signal });

  function endOnceDrawn() {
    if (isPictured()) setTimeout(end, FIRST_FRAMES_MS);
  }
  running.then(() => {
    ended.then(usePicture.subscribe(endOnceDrawn));
    ended.then(useStore.subscribe(endOnceDrawn));
    endOnceDrawn();
  }, end);
}

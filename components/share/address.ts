/**
 * Keeps the address bar on what is shown. The start page and each opening of an analysis get one entry
 * of the browser's history, which later changes rewrite.
 */

import { useEffect } from 'react';
import { cancelOpening } from '@/components/state/open';
import { isOrdinaryVisit } from '@/components/state/page-mode';
import { files, showError, useStore } from '@/components/state/store';
import { type Tie, tieOf } from '@/components/state/tie';
import { InputError } from '@/engine/core/errors';
import type { Recipe } from '@/engine/recipe/recipe';
import { openOrAsk } from './open-or-ask';
import { keepCarried } from './open-parcel';

/** Safari refuses more than 100 history calls in 30 seconds. */
const PAUSE_MS = 500;

const links = () => import('@/engine/recipe/link');
const savedWork = () => import('@/components/saved/open-saved');

/** By saved id. An entry's fragment may be a pause behind, or lack what is too large for a link. */
const lastSeen = new Map<string, Recipe>();
/** The analysis that the current entry stands for, or nothing for the start page. */
let entryTie: Tie | undefined;
/** Set while what the address names is on its way to the screen, so that it is not written over. */
let arrival: { isReading: boolean } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function shownRecipe(): Recipe | undefined {
  const { recipe, isOnStartPage } = useStore.getState();
  return isOnStartPage ? undefined : recipe;
}

function write(method: 'pushState' | 'replaceState', hash: string): void {
  // The id stays out of the link, which must never lead to its reader's saved work.
  const state = { savedId: entryTie?.id };
  try {
    // Next wraps `history`'s own methods for its router, which one page has no use for.
    History.prototype[method].call(history, state, '', location.pathname + location.search + hash);
  } catch {
    // Past a browser's limit on these calls, the address catches up with the next change.
  }
}

async function writeLink(): Promise<void> {
  const recipe = shownRecipe();
  if (!recipe) return;
  const hash = await links()
    .then(({ encodeLink }) => encodeLink(recipe, async ({ sha256 }) => files.get(sha256 ?? '')))
    .then(
      ({ fragment }) => `#${fragment}`,
      // With no link, a reload goes by the saved id.
      () => '',
    );
  if (!arrival && shownRecipe() === recipe) write('replaceState', hash);
}

function writeLinkAfter(delayMs: number): void {
  clearTimeout(timer);
  timer = setTimeout(writeLink, delayMs);
}

function follow(hasChanged: boolean): void {
  const { opening, awaitingFiles, suspect } = useStore.getState();
  const recipe = shownRecipe();
  const tie = recipe && tieOf(recipe);
  if (recipe) lastSeen.set(tieOf(recipe).id, recipe);
  const isPending = arrival?.isReading || opening !== undefined || awaitingFiles || suspect;
  const hasGivenUp = arrival && !isPending;
  if (tie !== entryTie) {
    entryTie = tie;
    if (arrival) write('replaceState', tie ? location.hash : '');
    else write('pushState', '');
  } else if (!hasGivenUp) {
    if (hasChanged) writeLinkAfter(PAUSE_MS);
    return;
  }
  arrival = undefined;
  writeLinkAfter(0);
}

async function openEntry(isWanted: () => boolean): Promise<void> {
  const { hash } = location;
  const savedId: string | undefined = history.state?.savedId;
  const open = useStore.getState();
  if (open.opening !== undefined) cancelOpening();
  useStore.setState({ awaitingFiles: undefined });
  if (savedId === undefined && hash === '') return useStore.setState({ isOnStartPage: true });
  if (savedId !== undefined && savedId === open.savedId) return useStore.setState({ isOnStartPage: false });
  const seen = lastSeen.get(savedId ?? '');
  const isCurrent = seen && !(tieOf(seen).revision && (await (await savedWork()).isOutdated(seen)));
  if (!isWanted()) return;
  if (isCurrent) return openOrAsk(seen);

  const parcel = hash === '' ? undefined : await (await links()).decodeLink(hash);
  if (parcel) keepCarried(parcel);
  const saved = savedId === undefined ? undefined : await savedWork();
  if (!isWanted()) return;
  const isOpened = await saved?.openSaved(savedId ?? '', { hasLink: parcel !== undefined });
  if (isOpened || !isWanted()) return;
  if (!parcel) throw new InputError('That analysis is not saved in this browser. Open its file again.');
  await openOrAsk(parcel.recipe);
}

async function arrive(): Promise<void> {
  const thisArrival = { isReading: true };
  arrival = thisArrival;
  await openEntry(() => arrival === thisArrival).catch(showError);
  thisArrival.isReading = false;
  follow(false);
}

export function useAddressBar(): void {
  useEffect(() => {
    if (!isOrdinaryVisit()) return;
    // A link pasted over the address comes this way too.
    function onPopState(event: PopStateEvent) {
      // Next would reload the page for an entry that it did not make.
      event.stopImmediatePropagation();
      arrive();
    }
    window.addEventListener('popstate', onPopState, true);
    const stopFollowing = useStore.subscribe((now, before) =>
      follow(now.recipe !== before.recipe || now.savedId !== before.savedId),
    );
    if (location.hash !== '' || history.state?.savedId) arrive();
    return () => {
      window.removeEventListener('popstate', onPopState, true);
      stopFollowing();
    };
  }, []);
}

import { create } from 'zustand';
import { usePicture } from '@/components/picture/picture-store';
import { downloadBundle } from '@/components/share/download';
import { update } from '@/components/state/edit';
import { isOrdinaryVisit } from '@/components/state/page-mode';
import { notify, showError, useStore } from '@/components/state/store';
import { type Tie, tieOf } from '@/components/state/tie';
import { quoted } from '@/engine/core/words';
import { saveThumbnail } from './analyses';
import { whenStoreChanges } from './changes';
import type { SavedAnalysis } from './database';
import { Saver, type SaveStatus } from './saver';
import { thumbnailOf } from './thumbnail';

const THUMBNAIL_DELAY_MS = 300;

/** Of the open analysis. It is empty where nothing is saved. */
export const useSaving = create<{ status?: SaveStatus; problem?: string }>(() => ({}));

export const BUNDLE_REMEDY = { label: 'Download the bundle', act: () => downloadBundle().catch(showError) };

const savers = new Map<Tie, Saver>();

function openSaver(): Saver | undefined {
  const { recipe } = useStore.getState();
  return recipe && savers.get(tieOf(recipe));
}

export function saveAgain(): void {
  openSaver()?.saveAgain();
}

function onStatus(): void {
  const { status, problem } = openSaver() ?? {};
  const before = useSaving.getState();
  if (status === before.status && problem === before.problem) return;
  useSaving.setState({ status, problem });
  if (before.problem && useStore.getState().notice?.remedy === BUNDLE_REMEDY) notify(undefined);
  if (problem) {
    const text = `This analysis is not saved. ${problem} A bundle keeps it, with its data, in one file.`;
    notify({ tone: 'error', text, remedy: BUNDLE_REMEDY });
  }
}

function onFork(tie: Tie, { id, title }: SavedAnalysis): void {
  const { recipe, past, future } = useStore.getState();
  if (recipe && tieOf(recipe) === tie) {
    // The history takes the new name too, or Undo would give two analyses the same one.
    const rename = (entry: typeof recipe) => (tieOf(entry) === tie ? { ...entry, title } : entry);
    useStore.setState({ savedId: id, past: past.map(rename), future: future.map(rename) });
    update(rename, { passing: true });
  }
  const text = `This analysis was changed in another tab. Both are kept: this one is now ${quoted(title)}.`;
  notify({ tone: 'warning', text });
}

function offerOpenAnalysis(): void {
  const { recipe, snapshot } = useStore.getState();
  if (!recipe || !snapshot) return;
  const { nodeCount, edgeCount } = snapshot.facts;
  const version = { recipe, nodeCount, edgeCount };
  const saver = openSaver() ?? new Saver(version, { onStatus, onFork });
  savers.set(tieOf(recipe), saver);
  saver.offer(version);
}

function keepThumbnail(): void {
  const { savedId, snapshot } = useStore.getState();
  const { scene, shape } = usePicture.getState();
  if (useSaving.getState().status !== 'saved' || !savedId || !scene || shape !== snapshot?.shape) return;
  if (scene.lent) return;
  saveThumbnail(savedId, thumbnailOf(scene)).catch(() => {});
}

function keepThumbnails(): void {
  let timer: ReturnType<typeof setTimeout>;
  function schedule() {
    clearTimeout(timer);
    timer = setTimeout(keepThumbnail, THUMBNAIL_DELAY_MS);
  }
  usePicture.subscribe(({ scene }, before) => scene !== before.scene && schedule());
  useSaving.subscribe(schedule);
}

/** Otherwise a browser may clear the store when the disk runs low. */
function askToPersist(): void {
  const stop = useSaving.subscribe(({ status }) => {
    if (status !== 'saved') return;
    stop();
    navigator.storage?.persist?.().catch(() => {});
  });
}

let isStarted = false;

/** Saves whichever analysis is open, from now until the page closes. */
export function startSaving(): void {
  if (isStarted || !isOrdinaryVisit()) return;
  isStarted = true;
  useStore.subscribe(({ recipe, snapshot }, before) => {
    if (recipe !== before.recipe || snapshot?.shape !== before.snapshot?.shape) offerOpenAnalysis();
  });
  offerOpenAnalysis();
  whenStoreChanges(() => {
    for (const saver of savers.values()) saver.checkStore().catch(() => {});
  });
  window.addEventListener('pagehide', () => {
    for (const saver of savers.values()) saver.leaveDraft();
  });
  window.addEventListener('beforeunload', (event) => {
    const isCopying = [...savers.values()].some((saver) => saver.isCopying);
    if (isCopying || openSaver()?.problem) event.preventDefault();
  });
  keepThumbnails();
  askToPersist();
}

import { useEffect } from 'react';
import { keepFile, openRecipe } from '@/components/state/open';
import { files, showError, useStore } from '@/components/state/store';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { localSources } from '@/engine/recipe/files';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import { titleOf } from '@/engine/recipe/title';

export function missingSources(recipe: Recipe): Source[] {
  return localSources(recipe).filter(({ sha256 }) => !files.has(sha256 ?? ''));
}

async function openOrAsk(recipe: Recipe): Promise<void> {
  const isComplete = missingSources(recipe).length === 0;
  // A copy, so that the dialog lists what is missing afresh.
  useStore.setState({ awaitingFiles: isComplete ? undefined : { ...recipe }, notice: undefined });
  if (isComplete) await openRecipe(titleOf(recipe), async () => recipe);
}

async function openLink(fragment: string): Promise<void> {
  const { decodeLink } = await import('@/engine/recipe/link');
  const contents = await decodeLink(fragment);
  for (const [sha256, file] of contents.files) files.set(sha256, file);
  await openOrAsk(contents.recipe);
}

async function checkFiles(chosen: File[]): Promise<void> {
  const given = await Promise.all(chosen.map(keepFile));
  const recipe = useStore.getState().awaitingFiles;
  if (!recipe) return;
  await openOrAsk(recipe);
  const stranger = given.find(
    ({ sha256 }) => !localSources(recipe).some((source) => source.sha256 === sha256),
  );
  if (stranger && missingSources(recipe).length > 0) {
    throw new InputError(
      `${quoted(stranger.name)} differs from the file that this link was made with. Ask the sender for their copy.`,
    );
  }
}

/** Takes the files that a link is waiting for. They are known by their contents, whatever their names. */
export function supplyFiles(chosen: File[]): void {
  checkFiles(chosen).catch(showError);
}

export function useLinkInAddress(): void {
  useEffect(() => {
    function openAddress() {
      if (location.hash.length > 1) openLink(location.hash).catch(showError);
    }
    openAddress();
    window.addEventListener('hashchange', openAddress);
    return () => window.removeEventListener('hashchange', openAddress);
  }, []);
}

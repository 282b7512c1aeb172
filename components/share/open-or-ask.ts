import { isServed } from '@/components/server/served';
import { openRecipe } from '@/components/state/open';
import { files, useStore } from '@/components/state/store';
import { localSources } from '@/engine/recipe/files';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import { titleOf } from '@/engine/recipe/title';

export function missingSources(recipe: Recipe): Source[] {
  return localSources(recipe).filter((source) => !files.has(source.sha256 ?? '') && !isServed(source));
}

/** If the recipe still lacks a file, its opening gives way to the dialog that asks for it. */
export function askForMissing(recipe: Recipe): void {
  if (missingSources(recipe).length > 0) useStore.setState({ awaitingFiles: recipe, opening: undefined });
}

/** Opens the recipe with the reader's saved copies of its files, or asks for those that are missing. */
export async function openOrAsk(recipe: Recipe): Promise<void> {
  const opened = openRecipe(titleOf(recipe), async (isWanted) => {
    if (missingSources(recipe).length === 0) return recipe;
    await (await import('@/components/saved/files')).recallFiles(recipe);
    if (isWanted()) askForMissing(recipe);
    return recipe;
  });
  useStore.setState({ awaitingFiles: undefined });
  await opened;
}

import { askForMissing } from '@/components/share/open-or-ask';
import { openRecipe } from '@/components/state/open';
import { isOrdinaryVisit } from '@/components/state/page-mode';
import { showStartPage, useStore } from '@/components/state/store';
import { newId, setTie, tieOf } from '@/components/state/tie';
import type { Recipe } from '@/engine/recipe/recipe';
import { database, type SavedAnalysis } from './database';
import { recallFiles } from './files';
import { partingDrafts, savePartingDrafts } from './parting-drafts';
import { isMereLook } from './substance';

async function findSaved(id: string, hasLink: boolean): Promise<SavedAnalysis | undefined> {
  await savePartingDrafts();
  // When the store would not take a draft, it is behind, and a link in the address is newer.
  const isBehind = partingDrafts.keys().some((writer) => partingDrafts.read(writer)?.id === id);
  if (isBehind && hasLink) return undefined;
  return (await database()).get('analyses', id);
}

/** Opens the analysis, or asks for the files that the store lacks. */
export async function openRecord({ id, title, revision, recipe: text }: SavedAnalysis): Promise<void> {
  const { recipe: open, savedId } = useStore.getState();
  if (open && savedId === id && tieOf(open).revision === revision) return showStartPage(false);
  const { parseRecipe } = await import('@/engine/recipe/recipe');
  const recipe = parseRecipe(JSON.parse(text));
  setTie(recipe, { id, writer: newId(), revision, base: recipe });
  await openRecipe(title, async (isWanted) => {
    await recallFiles(recipe);
    if (isWanted()) askForMissing(recipe);
    return recipe;
  });
}

/** Whether the store has a later version, as after a rename in the list, and this one holds nothing unsaved. */
export async function isOutdated(recipe: Recipe): Promise<boolean> {
  const { id, writer, revision, base } = tieOf(recipe);
  if (!revision || !isMereLook(base, recipe)) return false;
  const saved = await findSaved(id, false).catch(() => undefined);
  return saved !== undefined && saved.revision !== revision && saved.writer !== writer;
}

/** Continues a saved analysis from its newest version. Gives false if this browser has none of that id. */
export async function openSaved(id: string, { hasLink = false } = {}): Promise<boolean> {
  const saved = isOrdinaryVisit() ? await findSaved(id, hasLink).catch(() => undefined) : undefined;
  if (saved) await openRecord(saved);
  return saved !== undefined;
}

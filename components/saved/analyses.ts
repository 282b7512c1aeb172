import { runsOnServer } from '@/components/server/served';
import { newId } from '@/components/state/tie';
import type { Recipe } from '@/engine/recipe/recipe';
import { titleOf } from '@/engine/recipe/title';
import { announceChange } from './changes';
import { database, type SavedAnalysis } from './database';
import { collectFiles, hashesIn } from './files';
import { substanceOf } from './substance';

/** What a tab wants saved, and the revision that it started from. */
export interface Draft extends Pick<SavedAnalysis, 'id' | 'writer' | 'revision' | 'nodeCount' | 'edgeCount'> {
  recipe: Recipe;
  /** Whether more changed than where the user is looking. */
  isChanged: boolean;
}

/** Leaves room for the ending within the longest title that a recipe may have. */
const COPIED_TITLE_LENGTH = 480;

function copyTitle(title: string, others: SavedAnalysis[]): string {
  const stem = title.replace(/ \(copy( \d+)?\)$/, '').slice(0, COPIED_TITLE_LENGTH);
  const taken = new Set(others.map((other) => other.title));
  let copy = `${stem} (copy)`;
  for (let count = 2; taken.has(copy); count++) copy = `${stem} (copy ${count})`;
  return copy;
}

function retitled(saved: SavedAnalysis, title: string): SavedAnalysis {
  const recipe = JSON.stringify({ ...JSON.parse(saved.recipe), title });
  return { ...saved, title, recipe, changedAt: Date.now() };
}

function recordOf({ recipe, isChanged: _, ...draft }: Draft): SavedAnalysis {
  const described = { title: titleOf(recipe), files: hashesIn(recipe), changedAt: Date.now() };
  return { ...draft, ...described, isOnServer: runsOnServer(recipe.sources), recipe: JSON.stringify(recipe) };
}

const beginWriting = async () => (await database()).transaction(['analyses', 'thumbnails'], 'readwrite');

/** Reads and writes as one, so that no other tab comes between. */
async function write<Result>(
  work: (transaction: Awaited<ReturnType<typeof beginWriting>>) => Promise<Result>,
): Promise<Result> {
  const transaction = await beginWriting();
  const [result] = await Promise.all([work(transaction), transaction.done]);
  announceChange();
  return result;
}

/**
 * Gives what it stored. A change to an analysis that another tab has changed becomes a copy, with
 * an id of its own. A mere look at such an analysis, or at a deleted one, is not stored.
 */
export function saveDraft(draft: Draft): Promise<SavedAnalysis | undefined> {
  return write(async (transaction) => {
    const analyses = transaction.objectStore('analyses');
    const stored = await analyses.get(draft.id);
    const isOvertaken = stored && stored.revision !== draft.revision && stored.writer !== draft.writer;
    let record = { ...recordOf(draft), revision: newId() };
    if (!draft.isChanged) {
      if (!stored || isOvertaken) return undefined;
      record = { ...record, revision: stored.revision, writer: stored.writer, changedAt: stored.changedAt };
    } else if (isOvertaken) {
      record = { ...retitled(record, copyTitle(record.title, await analyses.getAll())), id: newId() };
    }
    await analyses.put(record);
    return record;
  });
}

/** Whether some saved analysis is this very one. */
export async function hasTwin(recipe: Recipe): Promise<boolean> {
  const [title, substance] = [titleOf(recipe), substanceOf(recipe)];
  const all = await (await database()).getAll('analyses');
  return all.some((saved) => saved.title === title && substanceOf(JSON.parse(saved.recipe)) === substance);
}

export function saveThumbnail(id: string, image: string): Promise<void> {
  return write(async (transaction) => {
    const isSaved = await transaction.objectStore('analyses').getKey(id);
    if (isSaved) await transaction.objectStore('thumbnails').put(image, id);
  });
}

export function renameSaved(id: string, title: string): Promise<void> {
  return write(async (transaction) => {
    const analyses = transaction.objectStore('analyses');
    const saved = await analyses.get(id);
    if (!saved) return;
    await analyses.put({ ...retitled(saved, title), revision: newId(), writer: newId() });
  });
}

export function duplicateSaved(id: string): Promise<void> {
  return write(async (transaction) => {
    const analyses = transaction.objectStore('analyses');
    const thumbnails = transaction.objectStore('thumbnails');
    const [saved, thumbnail] = await Promise.all([analyses.get(id), thumbnails.get(id)]);
    if (!saved) return;
    const copy = { ...retitled(saved, copyTitle(saved.title, await analyses.getAll())), id: newId() };
    await analyses.put(copy);
    if (thumbnail) await thumbnails.put(thumbnail, copy.id);
  });
}

export async function deleteSaved(id: string): Promise<void> {
  await write(async (transaction) => {
    await transaction.objectStore('analyses').delete(id);
    await transaction.objectStore('thumbnails').delete(id);
  });
  await collectFiles();
  announceChange();
}

import { engine } from '@/components/state/engine';
import { Cancelled } from '@/engine/core/errors';
import { localSources } from '@/engine/recipe/files';
import type { Recipe } from '@/engine/recipe/recipe';
import { changedOnServer, isServed, noteServed } from './served';

/** Notes which of a recipe's files the server has, under the same name and with the same contents. */
export async function findOnServer(recipe: Recipe): Promise<void> {
  const wanted = localSources(recipe).filter((source) => !isServed(source));
  if (wanted.length === 0) return;
  const found = await engine.identifyOnServer(wanted.map(({ name }) => name)).catch((error) => {
    // Someone without the token can still give their own copy.
    if (error instanceof Cancelled) return [];
    throw error;
  });
  const hasSource = recipe.sources.some(
    (source) => isServed(source) || typeof found[wanted.indexOf(source)] === 'object',
  );
  // An analysis in the tab cannot read a step's file from the server.
  if (!hasSource) return;
  for (const [index, source] of found.entries()) {
    if (typeof source === 'string') continue;
    noteServed(source);
    if (source.sha256 !== wanted[index].sha256) changedOnServer.set(wanted[index], source);
  }
}

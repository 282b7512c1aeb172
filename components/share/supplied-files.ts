import { create } from 'zustand';
import { keepFile } from '@/components/state/open';
import { showError, useStore } from '@/components/state/store';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { localSources, withSource } from '@/engine/recipe/files';
import type { Recipe, Source } from '@/engine/recipe/recipe';

import { missingSources, openOrAsk } from './open-or-ask';

/** A file that the user gave for one of the waiting recipe's, whose contents are not the same. */
export const useDiffering = create<{ recipe?: Recipe; wanted: Source; given: Source } | undefined>(
  () => undefined,
);

/** Goes on waiting while anything is missing. A copy, so that the dialog lists that afresh. */
export function proceedWith(recipe: Recipe): void {
  if (missingSources(recipe).length === 0) openOrAsk(recipe).catch(showError);
  else useStore.setState({ awaitingFiles: { ...recipe }, notice: undefined });
}

/** The recipe, reading the given file in the place of the wanted one. Steps know it by the wanted name. */
export function withStandIn(recipe: Recipe, wanted: Source, { sha256, size, url }: Source): Recipe {
  return withSource(recipe, wanted, { ...wanted, sha256, size, url });
}

const isNamed = (source: Source, name: string) => source.name.split('/').at(-1) === name;

/** A recipe that was written by hand may have no hashes, and then its files go by name. */
function withHashesFrom(given: Source[], recipe: Recipe): Recipe {
  let known = recipe;
  for (const source of localSources(recipe)) {
    const namesake = given.find(({ name }) => isNamed(source, name));
    if (namesake && source.sha256 === undefined) known = withStandIn(known, source, namesake);
  }
  return known;
}

export function takeFiles(given: Source[], waiting: Recipe): void {
  const recipe = withHashesFrom(given, waiting);
  const missing = missingSources(recipe);
  const strangers = given.filter(({ sha256 }) => !localSources(recipe).some((own) => own.sha256 === sha256));
  const namesake = strangers.find(({ name }) => missing.some((source) => isNamed(source, name)));
  const stranger = namesake ?? strangers.at(0);
  proceedWith(recipe);
  if (!stranger || missing.length === 0) return;
  const wanted = missing.length === 1 ? missing[0] : missing.find((source) => isNamed(source, stranger.name));
  if (!wanted) {
    throw new InputError(
      `${quoted(stranger.name)} differs from each of these files. To use it all the same, give it the name of the one that it stands for.`,
    );
  }
  if (wanted.sha256 === undefined) proceedWith(withStandIn(recipe, wanted, stranger));
  else useDiffering.setState({ recipe: useStore.getState().awaitingFiles, wanted, given: stranger });
}

/** Takes the files that an analysis is waiting for. They are known by their contents, whatever their names. */
export function supplyFiles(chosen: File[]): void {
  Promise.all(chosen.map(keepFile))
    .then((given) => {
      const recipe = useStore.getState().awaitingFiles;
      if (recipe) takeFiles(given, recipe);
    })
    .catch(showError);
}

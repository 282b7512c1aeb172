import { basename } from 'node:path';
import { UsageError } from '@/cli/errors';
import type { ReadRequest } from '@/cli/read-flags';
import { quoted, suggestion } from '@/engine/core/words';
import type { Recipe, Source } from '@/engine/recipe/recipe';

function filesNamed({ sources, attachments }: Recipe, fileName: string): Source[] {
  const all = [...sources, ...attachments];
  const named = all.filter(({ name }) => basename(name) === basename(fileName));
  if (named.length > 0) return named;
  const names = all.map(({ name }) => basename(name));
  throw new UsageError(
    `--for names ${quoted(fileName)}, which is not a file of this analysis.${suggestion(basename(fileName), names)}`,
  );
}

/** Saves the reading flags in the recipe, over any options that it has. */
export function applyReadFlags(recipe: Recipe, requests: readonly ReadRequest[]): void {
  for (const { fileName, options } of requests) {
    const isEmpty = Object.keys(options).length === 0;
    if (isEmpty && fileName !== undefined) {
      throw new UsageError(`--for ${quoted(fileName)} must come before the flags that are for that file.`);
    }
    const files = fileName === undefined ? recipe.sources : filesNamed(recipe, fileName);
    if (files.length === 0 && !isEmpty) {
      const { directed } = options;
      const hint = directed === undefined ? '' : ` In a generator, write directed=${directed}.`;
      throw new UsageError(`A flag says how to read a file, but no file is named.${hint}`);
    }
    for (const file of files) file.options = { ...file.options, ...options };
  }
}

import { existsSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { isOnWeb } from '@/engine/recipe/fetch-file';
import { localSources } from '@/engine/recipe/files';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import { fileError } from '@/node/file-error';
import { checkHash } from '@/node/hash';
import { isInside } from '@/node/is-inside';
import { type LocalFile, openLocalFile } from '@/node/local-file';
import { fileFromWeb } from './from-web';
import type { Inputs } from './inputs';

/** A recipe may come from anyone, so neither its names nor a symbolic link may lead out of its folder. */
export async function pathBeside(folder: string, source: Source): Promise<string> {
  const outside = new InputError(
    `A recipe reads only files in its own folder or below it, and ${quoted(source.name)} is not one.`,
  );
  const named = resolve(folder, source.name);
  if (source.name.includes('\0') || !isInside(folder, named)) throw outside;
  const path = await realpath(named).catch((error) => {
    throw fileError("read the recipe's file", named, error);
  });
  if (!isInside(folder, path) || !(await stat(path)).isFile()) throw outside;
  return path;
}

async function openBeside(folder: string, source: Source): Promise<LocalFile> {
  const file = await openLocalFile(await pathBeside(folder, source));
  await checkHash(source, file.blob);
  return file;
}

export async function inputsFromRecipe(
  recipe: Recipe,
  { path }: LocalFile,
  mayFetch = false,
): Promise<Inputs> {
  const files: Inputs['files'] = new Map();
  for (const source of localSources(recipe)) {
    if (isOnWeb(source) && (path === undefined || !existsSync(resolve(dirname(path), source.name)))) {
      files.set(source, await fileFromWeb(source, mayFetch));
      continue;
    }
    if (path === undefined) {
      throw new InputError(`A recipe from a pipe has no folder in which to find ${quoted(source.name)}.`);
    }
    files.set(source, await openBeside(await realpath(dirname(path)), source));
  }
  return { recipe, files };
}

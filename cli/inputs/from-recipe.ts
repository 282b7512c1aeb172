import { realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fileError } from '@/cli/errors';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { localSources } from '@/engine/recipe/files';
import { parseRecipe, type Recipe, type Source } from '@/engine/recipe/recipe';
import { hashOf } from './hash';
import type { Inputs } from './inputs';
import { type LocalFile, openLocalFile } from './local-file';

/** Anything larger is a graph, and is not worth parsing twice. */
const MAX_RECIPE_BYTES = 8 * 2 ** 20;
const SNIFFED_BYTES = 1024;

async function parseJsonObject({ name, blob }: LocalFile): Promise<object | undefined> {
  if (blob.size > MAX_RECIPE_BYTES) return undefined;
  if (!(await blob.slice(0, SNIFFED_BYTES).text()).trimStart().startsWith('{')) return undefined;
  const text = await blob.text();
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!/"version"\s*:/.test(text) || !/"(sources|steps)"\s*:\s*\[/.test(text)) return undefined;
    throw new InputError(`The recipe ${name} is not valid JSON: ${(error as Error).message}.`);
  }
}

/** The recipe in a file, or nothing when the file holds something else, such as a graph in JSON. */
export async function recipeIn(file: LocalFile): Promise<Recipe | undefined> {
  const json = await parseJsonObject(file);
  if (!json || 'nodes' in json || !('sources' in json || 'steps' in json)) return undefined;
  try {
    return parseRecipe(json);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** A recipe may come from anyone, so neither its names nor a symbolic link may lead out of its folder. */
async function openBeside(folder: string, source: Source): Promise<LocalFile> {
  const outside = new InputError(
    `A recipe reads only files in its own folder or below it, and ${quoted(source.name)} is not one.`,
  );
  const named = resolve(folder, source.name);
  if (source.name.includes('\0') || !isInside(folder, named)) throw outside;
  const path = await realpath(named).catch((error) => {
    throw fileError("read the recipe's file", named, error);
  });
  if (!isInside(folder, path) || !(await stat(path)).isFile()) throw outside;
  const file = await openLocalFile(path);
  if (source.sha256 !== undefined && source.sha256 !== (await hashOf(file.blob))) {
    throw new InputError(`${source.name} has changed since the recipe was made: its SHA-256 differs.`);
  }
  return file;
}

export async function inputsFromRecipe(recipe: Recipe, { path }: LocalFile): Promise<Inputs> {
  const files: Inputs['files'] = new Map();
  for (const source of localSources(recipe)) {
    if (path === undefined) {
      throw new InputError(`A recipe from a pipe has no folder in which to find ${quoted(source.name)}.`);
    }
    files.set(source, await openBeside(await realpath(dirname(path)), source));
  }
  return { recipe, files };
}

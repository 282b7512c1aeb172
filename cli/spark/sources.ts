/** The analysis that the command line describes, without opening files that may be far away or huge. */
import { createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { realpath, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '@/cli/errors';
import { pathBeside } from '@/cli/inputs/from-recipe';
import { gatherInputs, isLink, type RecipeOptions } from '@/cli/inputs/gather';
import { applyReadFlags } from '@/cli/inputs/read-options';
import { isBundle } from '@/engine/recipe/bundle';
import { newRecipe, type Recipe } from '@/engine/recipe/recipe';
import { recipeIn } from '@/engine/recipe/recipe-file';
import { parseStep } from '@/engine/recipe/step-text';
import { checkHash } from '@/node/hash';
import { type LocalFile, openLocalFile, openSample } from '@/node/local-file';
import { exactly, localPath, patternOf, placeOf } from './places';

const LARGEST_BLOB = 2 ** 32;

/** A recipe, and for each of its sources the pattern that Spark reads. */
export interface SparkInputs {
  recipe: Recipe;
  patterns: string[];
}

/** The file, if it is here and could be a recipe or a bundle. A missing one is an error. */
async function smallFile(source: string): Promise<LocalFile | undefined> {
  const path = localPath(placeOf(source));
  const stats = path && (await stat(path).catch(() => undefined));
  if (path === undefined || (stats ? !stats.isFile() || stats.size >= LARGEST_BLOB : /[*?[{]/.test(path))) {
    return undefined;
  }
  return openLocalFile(stats ? path : source);
}

async function besideRecipe(recipe: Recipe, recipePath: string): Promise<SparkInputs> {
  const folder = await realpath(dirname(recipePath));
  const patterns = [];
  for (const source of recipe.sources) {
    const path = await pathBeside(folder, source);
    await checkHash(source, { stream: () => createReadStream(path) });
    patterns.push(exactly(placeOf(path)));
  }
  return { recipe, patterns };
}

/** Files that a link or a bundle carries are written out, since Spark reads only paths. */
async function unpacked(sources: string[], fetch?: boolean): Promise<SparkInputs> {
  const { recipe, files } = await gatherInputs(sources, { read: [], fetch });
  const patterns = [];
  for (const source of recipe.sources) {
    let { path, blob } = files.get(source) ?? (await openSample(source.sample as string));
    if (path === undefined) {
      const folder = mkdtempSync(join(tmpdir(), 'weft-source-'));
      process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
      path = join(folder, `source-${basename(source.name).replace(/[^\w.]/g, '-')}`);
      await writeFile(path, blob.stream());
    }
    patterns.push(exactly(placeOf(path)));
  }
  return { recipe, patterns };
}

async function locate(sources: string[], fetch?: boolean): Promise<SparkInputs> {
  if (sources.some(isLink)) return unpacked(sources, fetch);
  for (const source of sources) {
    const file = await smallFile(source);
    if (!file) continue;
    const recipe = await recipeIn(file);
    const isPlain = sources.length === 1 && recipe?.sources.every(({ sample, url }) => !sample && !url);
    if (recipe && isPlain) return besideRecipe(recipe, file.path as string);
    if (recipe || (await isBundle(file.name, file.blob))) return unpacked(sources, fetch);
  }
  const recipe = newRecipe({ sources: sources.map((source) => ({ name: basename(source) || source })) });
  return { recipe, patterns: sources.map(patternOf) };
}

export async function gatherSparkInputs(sources: string[], options: RecipeOptions): Promise<SparkInputs> {
  const steps = (options.step ?? []).map(parseStep);
  const inputs = await locate(sources, options.fetch);
  inputs.recipe.steps.push(...steps);
  if (inputs.patterns.length === 0)
    throw new UsageError('Name a graph file. Generators do not run on Spark.');
  applyReadFlags(inputs.recipe, options.read);
  return inputs;
}

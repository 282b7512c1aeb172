import { InputError } from '@/engine/core/errors';
import { parseRecipe, type Recipe } from './recipe';

/** Anything larger is a graph, and is not worth parsing twice. */
export const MAX_RECIPE_BYTES = 8 * 2 ** 20;
const SNIFFED_BYTES = 1024;

interface NamedBlob {
  name: string;
  blob: Blob;
}

export const isRecipeName = (name: string): boolean => /\.recipe\.json$/i.test(name);

export const recipeAsJson = (recipe: Recipe): string => `${JSON.stringify(recipe, null, 2)}\n`;

async function parseJsonObject({ name, blob }: NamedBlob): Promise<object | undefined> {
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
export async function recipeIn(file: NamedBlob): Promise<Recipe | undefined> {
  const json = await parseJsonObject(file);
  if (!json || 'nodes' in json || !('sources' in json || 'steps' in json)) return undefined;
  try {
    return parseRecipe(json);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}

import { copyText } from '@/components/export/copy';
import { download } from '@/components/export/save';
import { explain, NO_MEMORY, TooLarge } from '@/engine/core/errors';
import type { Recipe } from '@/engine/recipe/recipe';
import { engine } from './engine';
import { Refusal } from './store';

export const isTooLarge = (error: unknown) => error instanceof TooLarge || explain(error) === NO_MEMORY;

/** Says why the tab cannot do this analysis, and gives the command that can. */
export async function referToCommand(reason: string, recipe: Recipe): Promise<Refusal> {
  const { command, recipeFile } = await engine.commandLine(recipe);
  const files = recipeFile ? 'the data and the recipe' : 'the data';
  const text = `${reason} The weft command can use more memory. In the folder with ${files}, run: ${command}`;
  async function act() {
    copyText(command, 'Command copied');
    if (!recipeFile) return;
    const { recipeAsJson } = await import('@/engine/recipe/recipe-file');
    download(recipeFile, new Blob([recipeAsJson(recipe)]));
  }
  return new Refusal(text, { label: `Copy the command${recipeFile ? ' and download the recipe' : ''}`, act });
}

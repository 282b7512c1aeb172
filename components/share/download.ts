import { download, exportName } from '@/components/export/save';
import { viewAsDrawn } from '@/components/picture/picture-store';
import { engine } from '@/components/state/engine';
import { files, useStore } from '@/components/state/store';
import type { Recipe } from '@/engine/recipe/recipe';

/** The open analysis as another machine must have it to draw the same picture. */
export const asDrawn = (recipe: Recipe): Recipe => ({ ...recipe, view: viewAsDrawn(recipe.view) });

/** Downloads the open analysis with its data, as one `.weft` file. */
export async function downloadBundle(): Promise<void> {
  const { recipe } = useStore.getState();
  if (recipe) download(exportName(recipe, '.weft'), await engine.bundle(asDrawn(recipe), files));
}

export async function downloadRecipe(recipe: Recipe): Promise<void> {
  const { recipeAsJson } = await import('@/engine/recipe/recipe-file');
  download(exportName(recipe, '.recipe.json'), new Blob([recipeAsJson(asDrawn(recipe))]));
}

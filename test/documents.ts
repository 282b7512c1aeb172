import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { sceneForFile } from '@/engine/pictures/file-scene';
import { lookInput } from '@/engine/recipe/look-input';
import { newRecipe } from '@/engine/recipe/recipe';
import { SceneBuilder } from '@/engine/scene/builder';
import { openEngine } from './engine';

/** Gives what a picture or a report is made from. Call it at the top level, like `openEngine`. */
export async function openSubjects() {
  const engine = await openEngine();
  return async ({ view = {}, title = undefined, ...request }) => {
    const { sources, steps } = engine.recipeFor(request);
    const recipe = newRecipe({ title, sources, steps, view });
    const analysis = await engine.runner.run(recipe);
    const scene = await sceneForFile(
      new SceneBuilder(inlinePool),
      lookInput(analysis, recipe.view),
      unwatched,
    );
    return { recipe, analysis, scene };
  };
}

import type { Pool } from '@/engine/parallel/pool';
import type { Recipe } from '@/engine/recipe/recipe';
import type { Analysis } from '@/engine/recipe/runner';
import type { SceneBuilder } from '@/engine/scene/builder';

/** What the page's questions are about: the latest results of the latest run. */
export interface Current {
  recipe: Recipe;
  analysis: Analysis;
  builder: SceneBuilder;
  pool: Pool;
}

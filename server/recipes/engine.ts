import type { Job } from '@/engine/core/job';
import type { Recipe } from '@/engine/recipe/recipe';
import { buildReport } from '@/engine/recipe/report';
import { Runner } from '@/engine/recipe/runner';
import type { EngineContext } from '@/server/engines/protocol';

export function open({ host }: EngineContext) {
  return {
    async run(recipe: Recipe, { signal }: Job) {
      return buildReport(recipe, await new Runner(host).run(recipe, { signal }));
    },
  };
}

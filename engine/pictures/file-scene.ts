import type { Job } from '@/engine/core/job';
import type { SceneBuilder, SceneInput } from '@/engine/scene/builder';
import { EDGE_BUDGETS, type Scene } from '@/engine/scene/scene';

/** A file is drawn only once, so it gets the highest budget whatever the machine or the link could afford. */
export function sceneForFile(builder: SceneBuilder, input: SceneInput, job: Job): Promise<Scene> {
  return builder.build({ ...input, view: { ...input.view, edgeBudget: Math.max(...EDGE_BUDGETS) } }, job);
}

import type { Job } from '@/engine/core/job';
import { type Appearance, writeGraph, writerFor } from '@/engine/formats/write';
import type { Pool } from '@/engine/parallel/pool';
import { sceneForFile } from '@/engine/pictures/file-scene';
import type { DocumentRequest } from '@/engine/pictures/options';
import { lookInput } from '@/engine/recipe/look-input';
import type { Recipe } from '@/engine/recipe/recipe';
import { buildReport, type Report, reportAsJson } from '@/engine/recipe/report';
import type { Analysis } from '@/engine/recipe/runner';
import { appearanceOf } from '@/engine/scene/appearance';
import { SceneBuilder } from '@/engine/scene/builder';

export type Pieces = AsyncIterable<string | Uint8Array>;

/** A run in which every step succeeded, whichever host it ran on. */
export interface FinishedRun {
  report: Report;
  json(withRows: boolean): Pieces;
  /** The graph, in the format that the name implies. */
  file(name: string, clusterBy?: string): Pieces;
  document(request: DocumentRequest): Pieces;
}

interface Drawing {
  pool: Pool;
  layingOut: Job;
  onLayoutFault(fault: string): void;
}

export function finishedRun(
  recipe: Recipe,
  analysis: Analysis,
  { pool, layingOut, onLayoutFault }: Drawing,
): FinishedRun {
  const report = buildReport(recipe, analysis);
  const builder = new SceneBuilder(pool);
  let appearance: Appearance | undefined;
  return {
    report,
    json: (withRows) => reportAsJson(report, withRows ? analysis.graph : undefined),
    async *file(name, clusterBy) {
      if (writerFor(name).usesAppearance)
        appearance ??= await appearanceOf(analysis, recipe.view, pool.compute(layingOut), onLayoutFault);
      yield* writeGraph(analysis.graph, name, { appearance, clusterBy });
    },
    async *document(request) {
      const { writeDocument } = await import('@/engine/report/document');
      const scene = await sceneForFile(builder, lookInput(analysis, recipe.view), layingOut);
      if (scene.layout?.fault) onLayoutFault(scene.layout.fault);
      yield await writeDocument({ recipe, analysis, scene }, request);
    },
  };
}

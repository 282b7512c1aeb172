// Writes the samples, and draws each sample and generator as the workbench will, for the start page.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startingArguments } from '@/components/forms/arguments';
import { unwatched } from '@/engine/core/job';
import { describeOperation, type OperationInfo } from '@/engine/operations/describe';
import { generators } from '@/engine/operations/generators/catalogue';
import { inlinePool } from '@/engine/parallel/pool';
import { drawThumbnail } from '@/engine/pictures/svg';
import { allSamples, samplePath } from '@/engine/recipe/all-samples';
import { lookInput } from '@/engine/recipe/look-input';
import { newRecipe } from '@/engine/recipe/recipe';
import { Runner } from '@/engine/recipe/runner';
import { type Sample, sampleParts, thumbnailPath } from '@/engine/recipe/samples';
import { SceneBuilder } from '@/engine/scene/builder';
import { openDatabase } from '@/node/database';
import { sampleFile } from './files';

const sampleRecipe = (sample: Sample) => [sample.id, newRecipe(sampleParts(sample))] as const;

function generatorRecipe(info: OperationInfo) {
  const params = startingArguments(info, { nodes: [], edges: [] }, []);
  return [info.id, newRecipe({ steps: [{ op: info.id, params }] })] as const;
}

export async function writeSamples(publicFolder: string): Promise<void> {
  for (const { id } of allSamples) writeFileSync(join(publicFolder, samplePath(id)), sampleFile(id));
  const database = await openDatabase(1);
  const builder = new SceneBuilder(inlinePool);
  const open = async ({ sample = '' }) => new Blob([readFileSync(join(publicFolder, samplePath(sample)))]);
  const runner = new Runner({ database, pool: inlinePool, open });
  for (const [id, recipe] of [
    ...allSamples.map(sampleRecipe),
    ...generators.map(describeOperation).map(generatorRecipe),
  ]) {
    const scene = await builder.build(lookInput(await runner.run(recipe), recipe.view), unwatched);
    writeFileSync(join(publicFolder, thumbnailPath(id)), drawThumbnail(scene).text);
  }
  await database.close();
}

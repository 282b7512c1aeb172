// Writes the samples, and draws each sample and generator as the workbench will, for the start page.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openDatabase } from '@/cli/host/database';
import { startingArguments } from '@/components/forms/arguments';
import { generators } from '@/components/steps/operations';
import { unwatched } from '@/engine/core/job';
import type { OperationInfo } from '@/engine/operations/describe';
import { inlinePool } from '@/engine/parallel/pool';
import { newRecipe } from '@/engine/recipe/recipe';
import { Runner } from '@/engine/recipe/runner';
import { type Sample, sampleParts, samplePath, samples, thumbnailPath } from '@/engine/recipe/samples';
import { SceneBuilder } from '@/engine/scene/builder';
import { cssColor } from '@/engine/scene/palette';
import type { Scene } from '@/engine/scene/scene';
import { sampleFile } from './files';

const SIDE = 1000;
const MARGIN = 70;
/** At this size, true radii would be specks. */
const ENLARGEMENT = 1.3;

function toSvg({ nodes: { x, y, sizes, colors }, edges }: Scene): string {
  const spanOf = (values: Float32Array) => Math.max(...values) - Math.min(...values);
  const scale = (SIDE - 2 * MARGIN) / Math.max(spanOf(x), spanOf(y));
  const centred = (values: Float32Array, sign: number) => {
    const middle = Math.min(...values) + spanOf(values) / 2;
    return Array.from(values, (value) => Math.round(SIDE / 2 + sign * scale * (value - middle)));
  };
  const [left, top] = [centred(x, 1), centred(y, -1)];
  const at = (node: number) => `${left[node]} ${top[node]}`;
  const lines = Array.from(edges.sources, (source, edge) => `M${at(source)}L${at(edges.targets[edge])}`);
  const discs = Array.from(sizes, (size, node) => {
    const radius = Math.round(ENLARGEMENT * scale * size);
    return `<circle cx="${left[node]}" cy="${top[node]}" r="${radius}" fill="${cssColor(colors[node])}"/>`;
  });
  const links = `<path d="${lines.join('')}" stroke="#8a93a6" stroke-opacity=".45" stroke-width="6"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${SIDE} ${SIDE}">${links}${discs.join('')}</svg>\n`;
}

const sampleRecipe = (sample: Sample) => [sample.id, newRecipe(sampleParts(sample))] as const;

function generatorRecipe(info: OperationInfo) {
  const params = startingArguments(info, { nodes: [], edges: [] }, []);
  return [info.id, newRecipe({ steps: [{ op: info.id, params }] })] as const;
}

export async function writeSamples(publicFolder: string): Promise<void> {
  for (const { id } of samples) writeFileSync(join(publicFolder, samplePath(id)), sampleFile(id));
  const database = await openDatabase(1);
  const builder = new SceneBuilder(inlinePool);
  const open = async ({ sample = '' }) => new Blob([readFileSync(join(publicFolder, samplePath(sample)))]);
  const runner = new Runner({ database, pool: inlinePool, open });
  for (const [id, recipe] of [...samples.map(sampleRecipe), ...generators.map(generatorRecipe)]) {
    const { graph, steps } = await runner.run(recipe);
    const styled = steps.flatMap((step) => (step.status === 'done' ? step.columns : []));
    const scene = await builder.build({ graph, styled, view: recipe.view }, unwatched);
    writeFileSync(join(publicFolder, thumbnailPath(id)), toSvg(scene));
  }
  await database.close();
}

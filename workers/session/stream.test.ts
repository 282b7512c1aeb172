import { expect, test } from 'vitest';
import { inlinePool as pool } from '@/engine/parallel/pool';
import { SceneBuilder } from '@/engine/scene/builder';
import { openEngine } from '@/test/engine';
import { tableInfo } from './results';
import { streamFrame, streamFrames } from './stream';

const engine = await openEngine();
const steps = ['ring n=8', 'stream_pagerank target_rank=1 window=0.5'];

async function open(steps) {
  const recipe = engine.recipeFor({ steps });
  const analysis = await engine.runner.run(recipe);
  const { table } = analysis.steps[1];
  const current = { recipe, analysis, pool, builder: new SceneBuilder(pool) };
  return { current, table, key: tableInfo(table).key };
}

test('the picture of each frame has the window and the estimates that the chart has', async () => {
  const { current, table, key } = await open(steps);
  const { frames, canvas } = await streamFrames(current, { key, style: {} });
  expect(frames.map(({ batch }) => batch)).toEqual([0, 1, 2, 3, 4]);
  for (const { batch, node, estimate } of table) {
    const { estimates, inWindow } = await streamFrame(current, { key, frame: batch });
    expect(inWindow.join('')).toBe(`${'0'.repeat(batch)}1111`.padEnd(8, '0'));
    expect(estimates[Number(node)]).toBeCloseTo(estimate, 8);
    expect(Math.max(...estimates)).toBeLessThan(canvas.highest + 1e-8);
  }
});

test('a later step that changes the graph leaves only the chart to play', async () => {
  const later = async (step) => {
    const { current, key } = await open([...steps, step]);
    return streamFrames(current, { key, style: {} });
  };
  expect((await later('pagerank')).canvas.target.node).toBe(0);
  expect(await later(`filter nodes="id <> '3'"`)).toEqual({ frames: expect.any(Array) });
});

import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { nodeColor } from '@/engine/pictures/paint';
import { openEngine } from '@/test/engine';
import { SceneBuilder } from './builder';
import { GROUP_COLORS, OTHER_COLOR, RAMP } from './palette';
import { viewSchema } from './view';

const engine = await openEngine();

async function scenesOf(step, lent, view = {}) {
  const { graph } = await engine.runner.run(engine.recipeFor({ steps: [step] }));
  const builder = new SceneBuilder(inlinePool);
  const input = { graph, styled: [], view: viewSchema.parse(view) };
  return [await builder.build(input, unwatched), await builder.build({ ...input, lent }, unwatched)];
}

test('a lent look colours on a fixed scale, pales the rest and moves nothing', async () => {
  const [plain, scene] = await scenesOf('ring n=4', {
    title: 'Frame 2',
    color: { title: 'Value', values: Float64Array.of(0, 5, 99, Infinity), range: [0, 10] },
    active: { word: 'active', flags: Uint8Array.of(1, 0, 1, 1) },
  });
  expect([...scene.nodes.colors]).toEqual([RAMP[0], RAMP[2], RAMP[4], OTHER_COLOR]);
  expect(scene.legend).toMatchObject({ color: { most: 10, missing: 1 }, lent: { note: '3 nodes active' } });
  const isPale = (node) => nodeColor({ scene, theme: 'light' }, node) !== scene.nodes.colors[node];
  expect([0, 1, 2, 3].filter(isPale)).toEqual([1]);
  expect([scene.layoutKey, scene.nodes.x]).toEqual([plain.layoutKey, plain.nodes.x]);
});

test('a group keeps its colour whatever its size', async () => {
  const color = { title: 'Label', values: Float64Array.of(2, 2, 0), areGroups: true };
  const [, scene] = await scenesOf('ring n=3', { title: '', color });
  expect([...scene.nodes.colors]).toEqual([GROUP_COLORS[2], GROUP_COLORS[2], GROUP_COLORS[0]]);
});

test('one active member makes its disc of an overview active', async () => {
  const flags = new Uint8Array(200).fill(1, 7, 8);
  const color = { title: 'Value', values: new Float64Array(200).fill(5), range: [0, 10] };
  const lent = { title: '', color, active: { word: 'active', flags } };
  const [plain, scene] = await scenesOf('ring n=200', lent, { place: { show: 'overview' } });
  expect(scene.place).toEqual(plain.place);
  expect(scene.lent.nodes.length).toBeGreaterThan(1);
  expect(scene.lent.nodes.filter(Boolean)).toHaveLength(1);
  expect(new Set(scene.nodes.colors)).toEqual(new Set([RAMP[2]]));
});

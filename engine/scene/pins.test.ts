import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { DEFAULT_PICTURE } from '@/engine/pictures/options';
import { drawPicture } from '@/engine/pictures/svg';
import { openSubjects } from '@/test/documents';
import { openEngine } from '@/test/engine';
import { elementsOf } from '@/test/svg';
import { SceneBuilder } from './builder';
import { partOf } from './pins';
import { viewSchema } from './view';

const engine = await openEngine();
const subjectOf = await openSubjects();

test('a pin moves its node alone, in the picture and in exports', async () => {
  const { stored: graph } = await engine.run({ steps: ['ring n=5'] });
  const builder = new SceneBuilder(inlinePool);
  const input = (pins) => ({ graph, styled: [], view: viewSchema.parse({ pins }) });
  const pinned = input([
    ['3', 12, -34],
    ['gone', 0, 0],
  ]);
  const { nodes: free } = await builder.build(input(), unwatched);
  const expected = { x: free.x.with(3, 12), y: free.y.with(3, -34) };
  const scene = await builder.build(pinned, unwatched);
  expect(scene.nodes).toMatchObject(expected);
  expect(scene.pins.nodes).toEqual([3]);
  expect(await builder.appearance(pinned, unwatched)).toMatchObject(expected);
  expect((await builder.build(input(), unwatched)).nodes.x[3]).not.toBe(12);
});

test('a picture’s file holds a node that is pinned far outside the layout', async () => {
  const { scene } = await subjectOf({ steps: ['ring n=5'], view: { pins: [['3', 5000, 0]] } });
  const discs = elementsOf(drawPicture(scene, 'Title', DEFAULT_PICTURE).text).within('nodes', 'circle');
  const across = discs.map(({ attributes }) => +attributes.cx).sort((a, b) => a - b);
  expect(across).toHaveLength(5);
  expect(across[4]).toBeLessThan(DEFAULT_PICTURE.width);
  expect(across[4] - across[3]).toBeGreaterThan(5 * (across[3] - across[0]));
});

test('a pin holds only in the part of the graph where it was made', async () => {
  const { stored: graph } = await engine.run({ steps: ['grid rows=6 columns=6'] });
  const builder = new SceneBuilder(inlinePool);
  const at = (place, pins) =>
    builder.build({ graph, styled: [], view: viewSchema.parse({ place, pins }) }, unwatched);
  const everywhere = [...Array(36).keys()].map((node) => [String(node), 999, 999]);
  for (const place of [{ show: 'overview' }, { open: ['0'] }, { around: ['0'] }]) {
    expect((await at(place, everywhere)).nodes.x).toEqual((await at(place)).nodes.x);
  }
  const pins = [['0', 999, 999, partOf(await at({ open: ['0'] }))]];
  expect((await at({ open: ['0'] }, pins)).nodes.x).toContain(999);
  for (const place of [undefined, { around: ['0'] }])
    expect((await at(place, pins)).nodes.x).not.toContain(999);
});

test('pins are bounded in number and distance', () => {
  for (const pins of [[['a', 1e30, 0]], Array(10_001).fill(['a', 0, 0])]) {
    expect(viewSchema.safeParse({ pins }).success).toBe(false);
  }
});

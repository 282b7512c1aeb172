import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { openEngine } from '@/test/engine';
import { SceneBuilder } from './builder';
import { viewSchema } from './view';

const engine = await openEngine();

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

test('pins are bounded in number and distance', () => {
  for (const pins of [[['a', 1e30, 0]], Array(10_001).fill(['a', 0, 0])]) {
    expect(viewSchema.safeParse({ pins }).success).toBe(false);
  }
});

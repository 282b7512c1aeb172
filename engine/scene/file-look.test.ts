import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { storeGraph } from '@/engine/store/graph';
import { openEngine } from '@/test/engine';
import { appearanceOf } from './appearance';
import { SceneBuilder } from './builder';
import { GROUP_COLORS, OTHER_COLOR } from './palette';
import { viewSchema } from './view';

const engine = await openEngine();
const { store } = (await engine.runner.run(engine.recipeFor({ steps: ['ring n=3'] }))).graph;

const columnsOf = (columns, origin = 'file') =>
  Object.entries(columns).map(([name, values]) => ({ name, title: name, origin, values }));

/** A path of five nodes. */
function path(nodes, edges = {}) {
  const sources = Int32Array.of(0, 1, 2, 3);
  return storeGraph(store, {
    edges: { nodeCount: 5, directed: false, sources, targets: sources.map((node) => node + 1) },
    columns: { nodes: columnsOf(nodes), edges: columnsOf(edges) },
  });
}

const build = (graph, view = {}, styled = []) =>
  new SceneBuilder(inlinePool).build({ graph, styled, view: viewSchema.parse(view) }, unwatched);

test('positions keep their proportions in any unit, and a node without one joins its neighbour', async () => {
  const X = Float64Array.of(0, 3e-6, 3e-6, 0, Number.NaN);
  const graph = await path({ X, Y: Float64Array.of(0, 0, 1e-6, 1e-6, 0) });
  const { nodes, layout } = await build(graph);
  expect(layout.kind).toBe('file');
  expect([...nodes.x.slice(0, 4)]).toEqual([-390, 390, 390, -390]);
  expect([...nodes.y.slice(0, 4)]).toEqual([-130, -130, 130, 130]);
  expect(Math.hypot(nodes.x[4] - nodes.x[3], nodes.y[4] - nodes.y[3])).toBeLessThan(40);

  const exported = await appearanceOf(
    { graph, steps: [] },
    viewSchema.parse({}),
    inlinePool.compute(unwatched),
  );
  expect(exported.x).toEqual(nodes.x);
  const forced = await build(graph, { layout: { kind: 'force', seed: 1 } });
  expect(forced.nodes.x).toEqual((await build(await path({}))).nodes.x);
});

test('positions that most nodes share are offered but not used', async () => {
  const y = new Float64Array(5);
  const { layout } = await build(await path({ x: y, y }), { layout: { kind: 'file' } });
  expect(layout).toMatchObject({ kind: 'force', fault: 'The file puts all its nodes on one spot.' });
  const graph = await path({ x: Float64Array.of(0, 0, 0, 1, 1), y });
  expect((await build(graph)).layout.kind).toBe('force');
  expect((await build(graph, { layout: { kind: 'file' } })).layout.kind).toBe('file');
});

test('colours and sizes are the file’s until a result takes their channel', async () => {
  const graph = await path(
    {
      Color: ['#102030', 'Tomato', 'rgb(1, 2, 3)', '#f00', null],
      size: Float64Array.of(1e6, 2e6, 3e6, 4e6, 9e6),
    },
    { color: ['blue', null, 'blue', '#00ff00'] },
  );
  const own = await build(graph);
  expect([...own.nodes.colors]).toEqual([0x102030, 0xff6347, 0x010203, 0xff0000, OTHER_COLOR]);
  expect([...own.edgeColors]).toEqual([0xff, -1, 0xff, 0xff00]);
  expect(own.legend).toMatchObject({ size: 'from the file', color: { title: 'Colours from the file' } });
  expect(own.nodes.sizes[4]).toBeGreaterThan(own.nodes.sizes[3]);
  expect(own.nodes.sizes[4]).toBeLessThan(20);

  const result = await store.addColumns(columnsOf({ group: new Int32Array(5) }, 'step'));
  const later = await build(graph.withColumns('nodes', result), {}, [
    { on: 'nodes', name: 'group', show: 'color' },
  ]);
  expect(new Set(later.nodes.colors)).toEqual(new Set([GROUP_COLORS[0]]));
  expect(later.edgeColors).toBeUndefined();
});

test('a colour column of other words is a grouping', async () => {
  const { nodes } = await build(await path({ color: ['dark', 'dark', 'dark', 'constructor', 'red'] }));
  expect(GROUP_COLORS).toEqual(expect.arrayContaining([...nodes.colors]));
});

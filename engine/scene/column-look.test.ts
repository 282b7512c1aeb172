import { Graphviz } from '@hpcc-js/wasm-graphviz';
import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { writeDot } from '@/engine/formats/dot/write';
import { inlinePool } from '@/engine/parallel/pool';
import { drawThumbnail } from '@/engine/pictures/svg';
import { Graph, storeGraph } from '@/engine/store/graph';
import { openEngine } from '@/test/engine';
import { SceneBuilder } from './builder';
import { PALETTES } from './palette';
import { viewSchema } from './view';

// A run drops the tables that it does not know, so files are read by an engine of their own.
const [engine, reader] = [await openEngine(), await openEngine()];
const { store } = (await engine.runner.run(engine.recipeFor({ steps: ['ring n=3'] }))).graph;

const column = (name, values, look, origin = 'file') => ({ name, title: name, origin, values, look });
const kinds = (look) => column('kind', ['end', 'joint', 'end'], look);
const positions = (suffix, x, y) =>
  Object.entries({ x, y }).map(([axis, [first, last]]) =>
    column(axis + suffix, Float64Array.of(first, Number.NaN, last), { position: axis + suffix }, 'step'),
  );

const path = (...nodes) =>
  storeGraph(store, {
    edges: { nodeCount: 3, directed: false, sources: Int32Array.of(0, 1), targets: Int32Array.of(1, 2) },
    columns: { nodes },
  });

const inputOf = (graph, view = {}) => ({ graph, styled: [], view: viewSchema.parse(view) });
const build = (graph, view) => new SceneBuilder(inlinePool).build(inputOf(graph, view), unwatched);

test('a file’s fixed colours paint the picture until a palette is chosen', async () => {
  const graph = await path(kinds({ colors: { end: 0x112233, joint: 0x445566 } }));
  expect([...(await build(graph)).nodes.colors]).toEqual([0x112233, 0x445566, 0x112233]);
  const { nodes } = await build(graph, { style: { nodes: { palette: 'muted' } } });
  expect(nodes.colors[0]).toBe(PALETTES.muted.colors[0]);
});

test('boxes are boxes in SVG and to Graphviz, and the drawing adds no data but the shape', async () => {
  const graph = await path(kinds({ boxes: ['joint'] }), column('label', ['a', 'b', 'c']));
  const nodes = drawThumbnail(await build(graph)).text.split('id="nodes"')[1];
  expect(nodes.match(/<(rect|circle)/g).sort()).toEqual(['<circle', '<circle', '<rect']);

  const graphviz = await Graphviz.load();
  const drawn = await new SceneBuilder(inlinePool).appearance(inputOf(graph), unwatched);
  for (const appearance of [undefined, drawn]) {
    let text = '';
    for await (const piece of writeDot(graph, { fileName: 'a.dot', appearance })) text += piece;
    const { objects } = JSON.parse(graphviz.layout(text, 'json'));
    expect(objects.map(({ shape }) => shape)).toEqual(['ellipse', 'box', 'ellipse']);
    const { x, y, size, color, ...data } = (await reader.run({ files: { 'a.dot': text } })).nodes[1];
    expect(data).toEqual({ id: '1', kind: 'joint', label: 'b', shape: 'box' });
  }
});

test('positions now and before share a scale, and a node without one lies between its neighbours', async () => {
  const graph = await path(...positions('', [0, 1], [0, 0]), ...positions(' before', [0, 2], [0, 0]));
  const { nodes, layout } = await build(graph);
  expect([...nodes.x]).toEqual([-390, -195, 0]);
  expect(layout.backdrop.lines.map((line) => [...line])).toEqual([
    [-390, 0, 0, 0],
    [0, 0, 390, 0],
  ]);
  expect(layout.bounds.width).toBe(780);
  expect((await build(graph, { layout: { kind: 'force' } })).layout.backdrop).toBeUndefined();
});

test('positions that were found after a filter are followed', async () => {
  const solved = await path(...positions('', [0, 1], [0, 0]));
  const { nodes } = await build(new Graph(store, { ...solved, before: await path() }));
  expect([...nodes.x]).toEqual([-390, 0, 390]);
});

test('a suggested layout is the automatic one, and gives way quietly when it cannot be had', async () => {
  const shown = async (layout, view) => (await build(await path(kinds({ layout })), view)).layout;
  expect((await shown({ kind: 'circular' })).kind).toBe('circular');
  expect((await shown({ kind: 'circular' }, { layout: { kind: 'force' } })).kind).toBe('force');
  expect(await shown({ kind: 'geographic' })).toMatchObject({ kind: 'force', fault: undefined });
});

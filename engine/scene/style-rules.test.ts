import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { placeEdgeLabels } from '@/engine/pictures/edge-labels';
import { isEdgeFaded, isFaded, paintEdge } from '@/engine/pictures/paint';
import { openEngine } from '@/test/engine';
import { SceneBuilder } from './builder';
import { PALETTES, RAMPS } from './palette';
import { sampleValues, scaleOver } from './scales';
import { viewSchema } from './view';

const { stored: graph } = await (await openEngine()).run({
  files: {
    'graph.json': JSON.stringify({
      nodes: [1, 10, 100].map((score, id) => ({ id, score, team: id ? 'red team' : 'blue team' })),
      links: [
        { source: 0, target: 1, kind: 'rail', km: 0 },
        { source: 1, target: 2, kind: 'road', km: 2.54321 },
        { source: 2, target: 0, kind: 'road', km: 10 },
      ],
    }),
  },
});

// One builder for all, so that an answer kept from an earlier style would show.
const builder = new SceneBuilder(inlinePool);
const sceneOf = (style) => builder.build({ graph, styled: [], view: viewSchema.parse({ style }) }, unwatched);
const pictureOf = async (style) => ({ scene: await sceneOf(style), theme: 'light' });
const byRow = ({ edges }, read) => [0, 1, 2].map((row) => read(edges.rows.indexOf(row)));

test.each([
  ['linear', 2 + (9 / 99) * 18],
  ['sqrt', Math.sqrt(4 + (9 / 99) * 396)],
  ['log', 11],
])('a %s scale sizes between the ends of the range, and the legend agrees', async (sizeScale, middle) => {
  const { nodes, legend } = await sceneOf({ size: 'score', nodes: { sizeRange: [2, 20], sizeScale } });
  expect([...nodes.sizes]).toEqual([2, expect.closeTo(middle, 4), 20]);
  expect(legend.sizeSamples).toMatchObject([{ value: 1, size: 2 }, {}, { value: 100, size: 20 }]);
});

test('a log scale takes zeros and negative numbers, in order', () => {
  const values = Float64Array.of(-5, 0, 1, 1000);
  const scale = scaleOver(values, 'log');
  expect([...values.map(scale.shareOf)]).toEqual([
    0,
    ...[10, 11].map((v) => expect.closeTo(Math.log(v / 5) / Math.log(202))),
    1,
  ]);
  expect(sampleValues(scaleOver(Float64Array.of(1, 10_000), 'log'), true)).toEqual([1, 100, 10_000]);
});

test('numbers colour as groups or along a ramp, and no column leaves a fixed colour', async () => {
  const colorsOf = async (color, nodes) => [...(await sceneOf({ color, nodes })).nodes.colors];
  expect(await colorsOf('score', { palette: 'muted' })).toEqual(PALETTES.muted.colors.slice(0, 3));
  const scale = { colorAs: 'scale', ramp: 'blues', colorScale: 'log' };
  expect(await colorsOf('score', scale)).toEqual(RAMPS.blues.colors);
  expect(await colorsOf('score', { ...scale, reversed: true })).toEqual(RAMPS.blues.colors.toReversed());
  expect(await colorsOf(null, { fixedColor: '#102030' })).toEqual(Array(3).fill(0x102030));
});

test('an isolated entry fades the rest, and lapses with its legend', async () => {
  const nodes = { isolated: { title: 'team', entry: 'blue team' } };
  const faded = (picture) => [0, 1, 2].map((node) => isFaded(picture, node));
  expect(faded(await pictureOf({ color: 'team', nodes }))).toEqual([false, true, true]);
  expect(faded(await pictureOf({ color: 'score', nodes }))).toEqual([false, false, false]);
  const roads = await pictureOf({ edgeColor: 'kind', edges: { isolated: { title: 'kind', entry: 'road' } } });
  expect(byRow(roads.scene, (edge) => isEdgeFaded(roads, edge))).toEqual([true, false, false]);
});

test('edges take their width, strength and labels from the style', async () => {
  const picture = await pictureOf({ edgeSize: 'km', edgeLabel: 'km', edges: { sizeRange: [1, 11] } });
  const { scene } = picture;
  expect(byRow(scene, (edge) => paintEdge(picture, edge).size)).toEqual([1, expect.closeTo(3.543), 11]);
  expect(byRow(scene, (edge) => scene.finish.edgeLabels[edge])).toEqual(['0', '2.54', '10']);
  const opacity = async (edgeStrength) => paintEdge(await pictureOf({ edgeStrength }), 0).opacity;
  expect(await opacity(0.5)).toBeCloseTo((await opacity(undefined)) / 2);

  // The edge from 0 to 1 is too short for a label, and the other two have all but the same middle.
  const projection = {
    x: (node) => [0, 10, 400][node],
    y: () => 50,
    radius: () => 3,
    width: 500,
    height: 99,
  };
  const placed = placeEdgeLabels({
    scene,
    projection,
    measure: () => 20,
    obstacles: [],
    isShown: () => true,
  });
  expect(placed.map(({ text }) => text)).toEqual([expect.stringMatching(/^(2\.54|10)$/)]);
});

test.each([
  { nodes: { sizeRange: [1, 1e9] } },
  { nodes: { fixedColor: 'url(x)' } },
  { edges: { palette: 'constructor' } },
  { labelCount: 1e6 },
])('a link cannot ask for %j', (style) => {
  expect(viewSchema.safeParse({ style }).success).toBe(false);
});

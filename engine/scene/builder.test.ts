import { expect, test } from 'vitest';
import { cssColor } from '@/engine/core/colors';
import { Cancelled } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { storeGraph } from '@/engine/store/graph';
import { openEngine } from '@/test/engine';
import { appearanceOf } from './appearance';
import { SceneBuilder } from './builder';
import { GROUP_COLORS, OTHER_COLOR, RAMP } from './palette';
import { describeDrawn } from './scene';
import { viewSchema } from './view';

const engine = await openEngine();

async function inputFor(steps, view = {}) {
  const analysis = await engine.runner.run(engine.recipeFor({ steps }));
  const styled = analysis.steps.flatMap((step) => step.columns);
  return { ...analysis, styled, view: viewSchema.parse(view) };
}

const ring = await inputFor(['ring n=40']);

/** A star whose centre is node 0, with these node columns. */
async function star(nodeCount, columns = {}, style = {}, edgeCount = Math.max(0, nodeCount - 1)) {
  const sources = new Int32Array(edgeCount);
  const graph = await storeGraph(ring.graph.store, {
    edges: { nodeCount, directed: false, sources, targets: sources.map((_, edge) => nodeCount - 1 - edge) },
    columns: {
      nodes: Object.entries(columns).map(([name, values]) => ({ name, title: name, origin: 'file', values })),
    },
  });
  return { graph, styled: [], view: viewSchema.parse({ style }) };
}

const build = (input) => new SceneBuilder(inlinePool).build(input, unwatched);

test('results style the picture, unless the view chooses otherwise', async () => {
  const steps = ['watts_strogatz n=60 k=4 beta=0.1', 'degree', 'louvain', 'pagerank'];
  expect((await build(ring)).legend).toEqual({ size: 'Degree', sizeSamples: [] });
  const styled = await build(await inputFor(steps));
  expect(styled.legend).toMatchObject({ size: 'PageRank', color: { kind: 'groups', title: 'Community' } });
  const chosen = await build(
    await inputFor(steps, { style: { size: null, color: 'pagerank', label: null } }),
  );
  expect(chosen.legend).toMatchObject({ size: undefined, color: { kind: 'ramp', title: 'PageRank' } });
  expect(new Set(chosen.nodes.sizes).size).toBe(1);
  expect(chosen.nodes.labels).toBeUndefined();
  expect(chosen.nodes.x).toEqual(styled.nodes.x);
  expect((await build(await inputFor(steps, { style: { size: 'gone' } }))).legend.size).toBe('PageRank');
});

test('the legend counts the largest groups, and the rest as Other', async () => {
  const team = Array.from({ length: 12 }, (_, i) => Array(i + 1).fill(`t${i + 1}`)).flat();
  const scene = await build(await star(98, { team: [...team, ...Array(20).fill(null)] }, { color: 'team' }));
  const { entries } = scene.legend.color;
  expect(entries).toEqual([
    ...GROUP_COLORS.map((color, rank) => ({ name: `t${12 - rank}`, count: 12 - rank, color })),
    { name: 'Other', count: 23, color: OTHER_COLOR },
  ]);
  for (const { color, count } of entries)
    expect(scene.nodes.colors.filter((c) => c === color)).toHaveLength(count);
});

test('a numbered group is named after its best connected node', async () => {
  const input = await star(3, { name: ['Hub', 'Ann', null] });
  const part = { name: 'part', title: 'Part', origin: 'step', values: Int32Array.of(0, 0, 1) };
  const graph = input.graph.withColumns('nodes', await input.graph.store.addColumns([part]));
  const scene = await build({ ...input, graph, styled: [{ on: 'nodes', name: 'part', show: 'color' }] });
  expect(scene.legend.color.entries.map(({ name }) => name)).toEqual(['Hub', 'Around 2']);
  expect(scene.nodes.labels).toEqual(['Hub', 'Ann', '2']);
});

test('a score sizes by area and colours along the ramp', async () => {
  const score = Float64Array.of(0, 5, 10, Number.NaN);
  const { nodes } = await build(await star(4, { score }, { size: 'score', color: 'score' }));
  const [low, middle, high, missing] = Array.from(nodes.sizes, (radius) => radius ** 2);
  expect(high).toBeGreaterThan(2 * low);
  expect(middle).toBeCloseTo((low + high) / 2, 2);
  expect(missing).toBe(low);
  expect([...nodes.colors]).toEqual([RAMP[0], RAMP[2], RAMP[4], OTHER_COLOR]);
});

test('a budget takes a prefix of one order of all the edges, and the view pins it', async () => {
  const input = await inputFor(['watts_strogatz n=100 k=6 beta=0.1']);
  const thin = await build({ ...input, edgeBudget: 50 });
  const pinned = await build({ ...input, edgeBudget: 50, view: { ...input.view, edgeBudget: 5000 } });
  expect(describeDrawn(thin)).toBe('Showing all 100 nodes and 50 of 300 edges, to keep drawing quick');
  expect(describeDrawn(pinned)).toBe('Showing all 100 nodes and 300 edges');
  expect([thin.isBudgetPinned, pinned.isBudgetPinned]).toEqual([false, true]);
  expect(thin.edges).toEqual(pinned.edges);
  const pairs = ({ sources, targets }) =>
    Array.from(sources, (source, edge) => `${source} ${targets[edge]}`).sort();
  expect(pairs(thin.edges)).toEqual(pairs(input.graph.topology.edges));
});

test('graphs of no node and of one node make scenes', async () => {
  expect(describeDrawn(await build(await star(0, { team: [] }, { color: 'team' })))).toBe(
    'The graph has no nodes',
  );
  expect(describeDrawn(await build(await star(1)))).toBe('Showing 1 node and 0 edges');
});

test('a running layout survives a change of style, and colours do not wait for it', async () => {
  const input = await inputFor(['ring n=40', 'louvain']);
  let release = () => {};
  const gate = new Promise((resolve) => {
    release = resolve;
  });
  const kernels = [];
  const builder = new SceneBuilder({
    compute: (job) => ({
      async solo(kernel, data) {
        kernels.push(kernel.id);
        await gate;
        return inlinePool.compute(job).solo(kernel, data);
      },
    }),
  });
  const controller = new AbortController();
  const abandoned = builder.build({ ...input, styled: [] }, { ...unwatched, signal: controller.signal });
  controller.abort();
  await expect(abandoned).rejects.toThrow(Cancelled);
  const building = builder.build(input, unwatched);
  const colors = await builder.colorsOf(input, [7]);
  release();
  const { nodes } = await building;
  expect(colors).toEqual([cssColor(nodes.colors[7])]);
  expect(await builder.colorsOf(ring, [7])).toBeNull();

  const appearance = await builder.appearance(input, unwatched);
  expect(kernels.filter((id) => id === 'force layout')).toHaveLength(1);
  expect(nodes).toMatchObject(appearance);
  expect(await appearanceOf(input, input.view, inlinePool.compute(unwatched))).toEqual(appearance);
});

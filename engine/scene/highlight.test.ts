import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { openEngine } from '@/test/engine';
import { SceneBuilder } from './builder';
import { withLit } from './highlight';
import { viewSchema } from './view';

const engine = await openEngine();
const PATH = 'shortest_path source=2 target=5';

async function sceneOf(texts, view = {}) {
  const { graph, steps } = await engine.runner.run(engine.recipeFor({ steps: ['ring n=20', ...texts] }));
  const styled = steps.flatMap(({ columns }, step) => columns.map((column) => ({ ...column, step })));
  return new SceneBuilder(inlinePool).build({ graph, styled, view: viewSchema.parse(view) }, unwatched);
}

test('lit edges are drawn whatever the budget', async () => {
  const { lit, edges, drawnEdgeCount } = await sceneOf([PATH], { edgeBudget: 0 });
  expect([...lit.nodes.keys()].filter((node) => lit.nodes[node])).toEqual([2, 3, 4, 5]);
  expect(drawnEdgeCount).toBe(3);
  expect([...new Set([...edges.sources.slice(0, 3), ...edges.targets.slice(0, 3)])].sort()).toEqual([
    2, 3, 4, 5,
  ]);
});

test('a highlight gives way to a later result, unless the view names it', async () => {
  expect((await sceneOf([PATH, 'degree'])).lit).toBeUndefined();
  expect((await sceneOf([PATH], { style: { highlight: null } })).lit).toBeUndefined();
  const named = await sceneOf([PATH, 'degree'], { style: { highlight: 'shortest_path' } });
  expect(named.legend.lit).toMatchObject({ nodeCount: 4, edgeCount: 3 });
});

test('the edges between lit nodes come first, even those that the picture had left out', () => {
  const graph = { nodeCount: 5, sources: Int32Array.of(3, 0), targets: Int32Array.of(4, 2) };
  const { edges, lit } = withLit(graph, { rows: Int32Array.of(0) }, { title: '', nodes: [0, 2] });
  expect([lit.nodes, edges.rows, edges.sources, edges.targets].map((list) => [...list])).toEqual([
    [1, 0, 1, 0, 0],
    [1, 0],
    [0, 3],
    [2, 4],
  ]);
});

test('groups keep their colours across a transform', async () => {
  const whole = await sceneOf(['louvain']);
  const part = await sceneOf(['louvain', 'filter nodes="louvain > 0"']);
  const colorsOf = ({ legend }) => legend.color.entries.map(({ color }) => color);
  expect(colorsOf(part)).toEqual(colorsOf(whole).slice(1));
});

test('an edge score thickens edges, and a distance shades nodes', async () => {
  const { edgeShares, legend } = await sceneOf([
    'filter nodes="id <> \'0\'"',
    'edge_betweenness',
    'bfs source=1',
  ]);
  expect([edgeShares[0], edgeShares[8]]).toEqual([0, 1]);
  expect(legend).toMatchObject({ edgeSize: 'Edge betweenness', color: { kind: 'ramp', least: 0, most: 18 } });
});

import { expect, test } from 'vitest';
import { Cancelled } from '@/engine/core/errors';
import { readRows } from '@/engine/store/rows';
import { openEngine } from '@/test/engine';
import { newRecipe } from './recipe';
import { parseStep } from './step-text';

const { database, runner, recipeFor, run } = await openEngine();
const WORLD = 'watts_strogatz n=60 k=4 beta=0.1';

/** The operations that really ran, as opposed to those that the cache answered. */
async function ran(...steps) {
  const recipe = recipeFor({ steps });
  const ops = [];
  const onStage = (analysis) =>
    ops.push(recipe.steps[analysis.steps.findIndex((s) => s.status === 'running')].op);
  await runner.run(recipe, { onStage });
  return ops;
}

const statuses = (analysis) => analysis.steps.map((step) => step.status);

test('editing a step reruns only what depends on it', async () => {
  await ran(WORLD, 'louvain', 'pagerank', 'modularity community=louvain');
  expect(await ran(WORLD, 'louvain', 'pagerank', 'modularity community=louvain')).toEqual([]);
  expect(await ran(WORLD, 'louvain seed=2', 'pagerank', 'modularity community=louvain')).toEqual([
    'louvain',
    'modularity',
  ]);
  expect(await ran(WORLD, 'pagerank damping=0.85 as=rank', 'louvain')).toEqual([]);
  expect(await ran(`${WORLD} seed=2`, 'pagerank')).toEqual(['watts_strogatz', 'pagerank']);
});

test('tables that nothing uses are dropped', async () => {
  const tableCount = async () => (await database.rows('SELECT count(*) AS n FROM duckdb_tables()'))[0].n;
  await ran('ring n=5', 'pagerank');
  const before = await tableCount();
  for (let n = 6; n < 12; n++) await ran(`ring n=${n}`, 'pagerank');
  expect(await tableCount()).toBe(before);
});

test('a failed measure spares later steps, and a failed generator blocks them', async () => {
  const measure = await runner.run(recipeFor({ steps: [WORLD, 'pagerank weight=nosuch', 'degree'] }));
  expect(statuses(measure)).toEqual(['done', 'failed', 'done']);
  expect(measure.steps[1].error).toBe('The edges have no column "nosuch".');
  const generator = await runner.run(recipeFor({ steps: ['watts_strogatz n=2 k=4 beta=0', 'degree'] }));
  expect(statuses(generator)).toEqual(['failed', 'blocked']);
});

test('a step that is off, or unknown, leaves no column', async () => {
  const steps = [parseStep(WORLD), { op: 'degree', enabled: false }, { op: 'levitate' }];
  const analysis = await runner.run(newRecipe({ steps }));
  expect(statuses(analysis)).toEqual(['done', 'off', 'failed']);
  expect(analysis.graph.facts().columns.nodes).toEqual([]);
});

test('a cancelled run rejects, and keeps the steps that it finished', async () => {
  const controller = new AbortController();
  const recipe = recipeFor({ steps: ['ring n=77', 'degree', 'pagerank iterations=1000000000'] });
  const onProgress = (stage) => stage === 2 && controller.abort();
  await expect(runner.run(recipe, { signal: controller.signal, onProgress })).rejects.toBeInstanceOf(
    Cancelled,
  );
  expect(await ran('ring n=77', 'degree')).toEqual([]);
});

test('the last analysis survives a file that cannot be read', async () => {
  const { graph } = await runner.run(recipeFor({ steps: ['ring n=3', 'degree'] }));
  await expect(runner.run(recipeFor({ files: { 'nothing.csv': '' } }))).rejects.toThrow('nothing.csv');
  expect(await readRows(graph, 'nodes', [2, 0])).toEqual([
    ['2', 2],
    ['0', 2],
  ]);
});

test("a file's column is overwritten only when `as` names it", async () => {
  const files = { 'nodes.csv': 'id,Degree\na,PhD\nb,MSc\n', 'edges.csv': 'source,target\na,b\n' };
  const options = { directed: false };
  const kept = await run({ files, options, steps: ['degree'] });
  expect(kept.nodes[0]).toEqual({ id: 'a', Degree: 'PhD', degree_2: 1 });
  expect(kept.steps[0].warnings).toEqual([expect.stringContaining('"degree_2"')]);
  expect((await run({ files, options, steps: ['degree as=Degree'] })).nodes[0]).toEqual({
    id: 'a',
    Degree: 1,
  });
  await expect(run({ files, steps: ['pagerank as=id'] })).rejects.toThrow('cannot be called "id"');
});

test('`as` renames the main column and prefixes the others', async () => {
  const { nodes } = await run({ steps: ['ring n=3 directed=true', 'degree as=d'] });
  expect(nodes[0]).toEqual({ id: '0', d: 2, d_in_degree: 1, d_out_degree: 1 });
});

test('a generator cannot replace a graph', async () => {
  await expect(run({ steps: ['ring n=3', 'ring n=4'] })).rejects.toThrow('must come first');
});

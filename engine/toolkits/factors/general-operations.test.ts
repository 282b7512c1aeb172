import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { findRoute } from '@/engine/operations/paths/route';
import { inlinePool } from '@/engine/parallel/pool';
import { readIds } from '@/engine/store/rows';
import { openEngine } from '@/test/engine';
import { archiveOf, CHAIN } from '@/test/factor-graphs';
import { written } from '@/test/formats';

const { run } = await openEngine();

const after = (...steps) => run({ files: { 'a.tar.gz': archiveOf(CHAIN) }, steps });
const idsOf = ({ nodes }) => nodes.map(({ id }) => id).join(' ');

test.each([
  [`filter column=id text=^x[0-9]+$ regex=true`, 'x1 x2 x10'],
  [`filter nodes="kind = 'factor' OR regexp_matches(id, '^x[12]$')"`, 'x1 x2 x1f1 x1x2f1'],
  ['filter column=tags text=LANDMARK', 'l1'],
  [`filter nodes="kind = 'variable' OR type = 'Prior'"`, 'l1 x1 x2 x10 x1f1'],
  [`filter nodes="id <> 'x2'" drop_isolated=true`, 'x1 x1f1'],
  [`filter edges="target <> 'l1'"`, 'l1 x1 x2 x10 x1f1 x1x2f1 x2x10f1'],
  [
    `filter nodes="id = (SELECT arg_min(id, abs(epoch(timestamp::TIMESTAMP - TIMESTAMP '2024-05-31 13:30:11'))) FROM nodes WHERE kind = 'variable')"`,
    'x2',
  ],
  ['ego source=x1 radius=1', 'x1 x1f1'],
  ['ego source=x1 radius=3', 'x1 x2 x1f1 x1x2f1'],
  ['edit changes="remove_nodes x2"', 'l1 x1 x10 x1f1'],
  ['edit changes="remove_edge x2l1f1 l1; add_nodes y"', 'l1 x1 x2 x10 x1f1 x1x2f1 x2x10f1 y'],
])('%s keeps no orphaned factor', async (step, ids) => {
  expect(idsOf(await after(step))).toBe(ids);
});

test('says why factors went', async () => {
  const { steps } = await after(`filter nodes="kind = 'factor'"`);
  expect(steps[0].warnings).toEqual(['Also left out 4 nodes that cannot be without their variables.']);
});

test('a factor added by hand needs its variables', async () => {
  const listed = `set_node f variables '[\\"x1\\",\\"l1\\"]'`;
  await expect(after(`edit changes="add_edge f x1; ${listed}"`)).rejects.toThrow(
    'needs an edge to each of its variables',
  );
  await expect(after('edit changes="add_edge x1f1 l1"')).rejects.toThrow('and to nothing else');
  expect(idsOf(await after(`edit changes="add_edge f x1; add_edge f l1; ${listed}"`))).toMatch(/ f$/);
});

test('a path runs through factors', async () => {
  const { stored } = await after();
  const route = await findRoute(stored, inlinePool.compute(unwatched), { source: 'x1', target: 'l1' });
  expect(await readIds(stored, route.nodes)).toEqual(['x1', 'x1x2f1', 'x2', 'x2l1f1', 'l1']);
});

test('the biadjacency matrix has a row for each variable', async () => {
  const { steps } = await after('matrix kind=biadjacency side=kind');
  expect(steps[0].summary).toEqual({ rows: 4, columns: 4, entries: 7 });
  expect(steps[0].table[0]).toEqual({ row: 'l1', column: 'x2l1f1', value: 1 });
});

test('merge and compare match by label', async () => {
  const files = { 'a.tar.gz': archiveOf(CHAIN) };
  const part = `filter nodes="id <> 'l1'"`;
  const merged = await run({ files, attached: files, steps: [part, 'merge file=a.tar.gz'] });
  expect(merged.steps[1].summary).toMatchObject({ added_nodes: 2, added_edges: 2, conflicts: 0 });
  const compared = await run({
    files,
    attached: files,
    steps: [part, 'edit changes="set_node x1 solvable 0"', 'compare file=a.tar.gz'],
  });
  expect(compared.steps[2].summary).toMatchObject({ added_nodes: 2, removed_nodes: 0, changed_nodes: 1 });
});

test('DOT draws variables as ellipses and factors as boxes', async () => {
  const dot = await written((await after(`filter nodes="id <> 'l1'"`)).stored, 'a.dot');
  expect(dot).toMatch(/^ {2}"x1" \[[^;]*shape=ellipse\];/m);
  expect(dot).toMatch(/^ {2}"x1f1" \[[^;]*shape=box\];/m);
});

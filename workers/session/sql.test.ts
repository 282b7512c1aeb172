import { expect, test } from 'vitest';
import { readColumn } from '@/engine/store/rows';
import { evaluateColumn, evaluateCondition } from '@/engine/store/sql/evaluate';
import { examplesFor } from '@/engine/store/sql/examples';
import { conditionFor, formulaFor } from '@/engine/store/sql/reuse';
import { readableName } from '@/engine/store/sql/text';
import { openEngine } from '@/test/engine';
import { resultCsv } from './results';
import { nodesInResult, runSql, stopSql } from './sql';

const engine = await openEngine();
const files = {
  'edges.csv': 'source,target,"the ""weight"""\n1,2,2\n2,3,3\n2,1,9\n2,1,9\n',
  'nodes.csv': 'id,group,order\n1,=red,5\n2,a;b,7\n3,=red,6\n',
};
const { stored: graph } = await engine.run({ files });
const current = { analysis: { graph, steps: [] } };
const { signal } = new AbortController();
const run = (query, limit = 100) => runSql(current, { query, limit });

async function asColumn(query, name) {
  const [key] = (await run(query)).keys;
  return readColumn(graph, await evaluateColumn(graph, key.side, formulaFor(query, key, name), signal));
}

async function asFilter(query) {
  const [key] = (await run(query)).keys;
  return [...(await evaluateCondition(graph, key.side, conditionFor(query, key), signal))];
}

test('every example finds rows, however awkward the names of the columns', async () => {
  const facts = graph.facts();
  const [grouping, score] = facts.columns.nodes;
  const examples = examplesFor(facts, score, grouping);
  expect(examples).toHaveLength(7);
  for (const { query } of examples) expect((await run(query)).table.rowCount).toBeGreaterThan(0);
});

test('every word that DuckDB keeps for itself is quoted', async () => {
  const kept = await engine.database.rows(
    "SELECT keyword_name FROM duckdb_keywords() WHERE keyword_category IN ('reserved', 'type_function')",
  );
  expect(kept.map((row) => row.keyword_name).filter((word) => readableName(word) === word)).toEqual([]);
});

test('ids are told from counts that look like them', async () => {
  const { keys, table } = await run('SELECT count(*), source AS who FROM edges GROUP BY 2 ORDER BY 2');
  expect(keys).toEqual([{ side: 'nodes', columns: ['who'] }]);
  expect((await nodesInResult(current, { key: table.key, columns: ['who'] })).nodes).toEqual([0, 1]);
  expect((await run('SELECT "group" FROM nodes')).keys).toEqual([]);
});

test('a result becomes a column or a filter, of nodes or of edges', async () => {
  expect(await asColumn('SELECT source, count(*) FROM edges GROUP BY 1; -- done;', 'count_star()')).toEqual([
    1,
    3,
    null,
  ]);
  expect(await asColumn('SELECT source, target, 2 * "the ""weight""" AS w FROM edges', 'w')).toEqual([
    4, 6, 18, 18,
  ]);
  expect(await asFilter(`SELECT id::INTEGER AS id FROM nodes WHERE "group" <> 'a;b';`)).toEqual([1, 0, 1]);
  expect(await asFilter('SELECT * FROM edges WHERE source > target')).toEqual([0, 0, 1, 1]);
  await expect(asColumn('SELECT source AS id, target FROM edges', 'target')).rejects.toThrow(
    'several values',
  );
});

test('a download cannot run as a formula', async () => {
  const { table } = await run('SELECT "group" FROM nodes LIMIT 1');
  expect(await resultCsv(current, { key: table.key }).text()).toBe(`group\n"'=red"\n`);
});

test('an endless query stops, and a long one is cut', async () => {
  const endless = run('SELECT sum(range) FROM range(1000000000000000)');
  stopSql();
  await expect(endless).rejects.toThrow('Cancelled');
  expect(await run('SELECT * FROM range(1000000000000000)', 5)).toMatchObject({
    isCut: true,
    table: { rowCount: 5 },
  });
});

test('columns keep their order when their names are numbers', async () => {
  const { table } = await run('SELECT id, 1 AS "2021", 2 AS "2020" FROM nodes LIMIT 1');
  expect(await resultCsv(current, { key: table.key }).text()).toMatch(/^id,2021,2020\r?\n1,1,2/);
});

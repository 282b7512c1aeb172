import { expect, test } from 'vitest';
import { evaluateQuery } from '@/engine/store/sql/evaluate';
import { openEngine } from '@/test/engine';
import { graphOf } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();
const engine = await openEngine();
const path = graphOf(3, [
  [2, 1, 3],
  [1, 0, 2],
]);

test.each([
  ['2 * boost', [2, 4, 6]],
  ['1 / (boost - 2)', [-1, null, 1]],
  ['(boost - 2) / (boost - 2)', [1, null, 1]],
  ['rank() OVER (ORDER BY boost DESC)', [3, 2, 1]],
  ['(SELECT sum(w) FROM edges WHERE target = id)', [2, 3, null]],
  ["kind || '!'", ['a!', 'b!', 'c!']],
  ['boost > 1', [false, true, true]],
  ["DATE '2020-01-01' + id::INT", ['2020-01-01', '2020-01-02', '2020-01-03']],
])('compute gives %s for each node', async (expression, values) => {
  expect((await run(path, `compute as=x expression="${expression}"`)).column('x')).toEqual(values);
});

test('compute keeps the order of many edges through joins and windows', async () => {
  const { edges } = await run(
    null,
    'erdos_renyi n=500 m=9000 edge_random=0,1',
    'compute on=edges as=sum expression="source::INT + target::INT + 0 * rank() OVER (ORDER BY weight)"',
  );
  expect(edges.filter(({ source, target, sum }) => +source + +target !== sum)).toEqual([]);
});

test('awkward column names stay names, in the graph and in a result', async () => {
  const files = {
    'a.csv': 'source,target,"it\'s ""x""",__proto__,rowid,weft_row\na,b,1,2,7,8\nb,c,3,4,5,6\n',
  };
  const { steps } = await engine.run({
    files,
    steps: ['filter edges="rowid + weft_row = 11"', 'sql query="FROM edges;"'],
  });
  expect(JSON.stringify(steps[1].table)).toBe(
    '[{"source":"b","target":"c","it\'s \\"x\\"":3,"__proto__":4,"rowid":5,"weft_row":6}]',
  );
});

test('a query gives its rows in order, up to the limit', async () => {
  const query =
    'sql query="SELECT source, sum(w) AS w FROM edges JOIN nodes ON id = source GROUP BY 1 ORDER BY 2 DESC"';
  expect((await run(path, query)).table).toEqual([
    { source: '2', w: 3 },
    { source: '1', w: 2 },
  ]);
  const cut = await run(path, `${query} limit=1`);
  expect([cut.table.length, cut.warnings.length]).toEqual([1, 1]);
});

test.each(['DROP TABLE nodes', 'SELECT 1; SELECT 2', 'SET threads = 1', 'CREATE TABLE x AS SELECT 1'])(
  'refuses %s',
  async (query) => {
    await expect(run(path, `sql query="${query}"`)).rejects.toThrow('must be a single SELECT');
  },
);

test('an endless query can be cancelled', async () => {
  const { stored } = await engine.run({ steps: ['ring n=3'] });
  const controller = new AbortController();
  const endless = evaluateQuery(
    stored,
    'SELECT sum(range) FROM range(1000000000000000)',
    1,
    controller.signal,
  );
  setTimeout(() => controller.abort(), 0);
  await expect(endless).rejects.toThrow('Cancelled');
});

test('the header keeps the order of columns that are named by numbers', async () => {
  const { header } = await run(path, 'sql query="SELECT id, 1 AS \\"2020\\" FROM nodes"');
  expect(header).toEqual(['id', '2020']);
});

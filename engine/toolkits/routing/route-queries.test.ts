import { expect, test } from 'vitest';
import { sampleFile } from '@/scripts/samples/files';
import { openEngine } from '@/test/engine';
import { graphOf } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const [run, engine] = [await openOperations(), await openEngine()];

const onSample = async (options) => {
  const files = { 'shop.graphml': sampleFile('shop-products') };
  return engine.run({ files, steps: [`route_queries count=1000 ${options}`] });
};
const machinesOf = ({ table }) => Object.fromEntries(table.map(({ method, machines }) => [method, machines]));
const fromFile = (text, options = '') =>
  run({ ...graphOf(4, []), files: { 'q.txt': text } }, `route_queries queries=q.txt ${options}`);

test('nine methods are compared, and rank as in the paper', async () => {
  const [answer] = (await onSample('')).steps;
  const machines = machinesOf(answer);
  expect(answer.table.map(({ queries }) => queries)).toEqual([
    1000, 1000, 1000, 400, 600, 600, 400, 600, 600,
  ]);
  expect(answer.table.every(({ ms_per_query }) => ms_per_query > 0)).toBe(true);
  expect(machines.greedy).toBeLessThan(machines.gcpa_better_precomputed);
  expect(machines.gcpa_better_precomputed).toBeLessThan(machines.gcpa_precomputed);
  expect(machines.gcpa_better_fast).toBeLessThan(machines.gcpa_fast);
  expect(machines.better_baseline).toBeLessThan(machines.baseline);
});

test('placed by shard, a query of linked products needs one machine, and the queries stay the same', async () => {
  const [placed, scattered] = [await onSample('by=shard'), await onSample('')];
  expect(placed.steps[0].summary.machines).toBe(10);
  expect(machinesOf(placed.steps[0]).greedy).toBe(1);
  expect(new Set(placed.nodes.map(({ shard, machine }) => `${shard} ${machine}`)).size).toBe(10);
  expect(placed.nodes.map(({ requests }) => requests)).toEqual(
    scattered.nodes.map(({ requests }) => requests),
  );
});

test.each([
  '0 1 2\n1 1\n',
  '# a log\r\n0,1,2\r\n\r\n1,,\r\n',
  '"0";"1";"2"\n1',
  'first\tsecond\tthird\n0\t1\t2\n1\t\t\n',
])('queries are read from %j', async (text) => {
  const { column, summary, warnings } = await fromFile(text);
  expect(column('requests')).toEqual([1, 2, 1, 0]);
  expect(summary.queries).toBe(2);
  expect(warnings).toHaveLength(text.startsWith('first') ? 1 : 0);
});

test('methods without a query to route are left out', async () => {
  expect((await fromFile('0 1', 'precomputed=0')).table).toHaveLength(3);
  expect((await fromFile('0 1', 'precomputed=1')).table).toHaveLength(5);
});

test('bad input is refused by its cause', async () => {
  await expect(fromFile('0 1\n2,9,3')).rejects.toThrow(/line 2.*no node has the id "9"/i);
  await expect(fromFile('# nothing\n')).rejects.toThrow('has no queries');
  await expect(fromFile('0', 'machines=2')).rejects.toThrow('3 copies of a node (replicas) do not fit');
  const pair = graphOf(2, [[0, 1]]);
  await expect(run(pair, 'route_queries')).rejects.toThrow('a query needs 6 connected nodes');
  await expect(run(pair, 'route_queries min_size=20')).rejects.toThrow('cannot be longer');
  await expect(run(pair, 'route_queries count=1000000 max_size=200')).rejects.toThrow('Lower count');
});

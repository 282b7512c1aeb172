import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { commandIn, KITE, steps } from '@/test/command';
import { scratchFolder } from '@/test/scratch';

const scratch = scratchFolder();
const { weft, report } = commandIn(scratch, { 'kite.csv': KITE, 'empty.csv': '', 'data/README.md': '' });

test('--json --rows prints the graph, each step and every row', async () => {
  expect(await report('kite.csv', '--undirected', ...steps('degree', 'local_clustering'))).toMatchObject({
    version: 1,
    graph: { nodes: 4, edges: 4, directed: false },
    steps: [{ op: 'degree' }, { op: 'local_clustering', summary: { average: expect.closeTo(7 / 12, 12) } }],
    nodes: [2, 2, 3, 1].map((degree, index) => ({ id: 'abcd'[index], degree })),
    edges: [{ source: 'a', target: 'b', weight: 1 }, {}, {}, { source: 'c', target: 'd', weight: 4 }],
  });
});

test('the answer is the same on one thread and on three', async () => {
  const recipe = steps('watts_strogatz n=3000 k=6 beta=0.2', 'pagerank', 'local_clustering', 'louvain');
  expect(await report(...recipe, '--threads', '3')).toEqual(await report(...recipe, '--threads', '1'));
});

test("the readable report gives findings, and none of a file's control codes", async () => {
  const hostile = commandIn(scratch, { 'g.csv': 'source,target\na,\x1b[2Jhub\u009b\nb,\x1b[2Jhub\u009b\n' });
  const { stdout, stderr } = await hostile.weft('run', 'g.csv', ...steps('pagerank damping=0.5'));
  expect(stdout).toMatch(/^pagerank damping=0.5 .*\n.*hub/m);
  expect(stdout).toContain('Directed graph of 3 nodes and 2 edges.');
  expect(stdout.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  expect(stderr).toBe('');
});

test.each([
  [1, 'kyte.csv', /no file kyte.csv. Did you mean "kite.csv"/],
  [1, 'data', /data holds no graph file/],
  [1, 'empty.csv', /empty\.csv/],
  [1, 'kite.csv --step pagernk', /Did you mean "pagerank"/],
  [1, 'kite.csv --step modularity', /community is required/],
  [2, '', /Name a graph file/],
  [2, '--step degree', /Name a graph file/],
  [2, 'kite.csv --jsn', /Did you mean --json/],
  [2, 'kite.csv --rows', /needs --json/],
  [2, 'kite.csv --threads 0', /whole number/],
  [2, 'kite.csv --for kit.csv --limit 1', /Did you mean "kite.csv"/],
  [2, 'kite.csv --directed --undirected', /cannot be used with/],
])('exits with %i and one line for: weft run %s', async (status, args, message) => {
  const result = await weft('run', ...args.split(' ').filter(Boolean));
  expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr.trim().split('\n')).toHaveLength(1);
});

test('reading flags are for every file, or for the one after --for', async () => {
  const flags = '--limit 1 --separator comma --for kite.csv --source target --target 1'.split(' ');
  expect((await report('kite.csv', ...flags)).edges).toEqual([{ source: 'b', target: 'a', weight: 1 }]);
});

describe('--out', () => {
  test('writes nodes, edges and a picture by name', async () => {
    const { weft, path } = commandIn(scratch, { 'kite.csv': KITE });
    const outs = ['nodes.csv', 'edges.csv', 'kite.dot'].flatMap((name) => ['--out', name]);
    expect((await weft('run', 'kite.csv', '--undirected', ...steps('degree'), ...outs)).status).toBe(0);
    expect(readFileSync(path('nodes.csv'), 'utf8')).toMatch(/id,degree\s+a,2\s+b,2\s+c,3\s+d,1/);
    expect(readFileSync(path('edges.csv'), 'utf8')).toMatch(/^c,d,.*4/m);
    expect(readFileSync(path('kite.dot'), 'utf8').match(/\bpos=/g)).toHaveLength(4);
    expect(readdirSync(path('.'))).toHaveLength(4);
  });

  test.each([
    ['nodes.cvs', /nodes\.cvs/],
    ['nowhere/nodes.csv', /no folder nowhere/],
    ['empty.csv', /is a source/],
  ])('refuses %s before it reads the graph', async (name, message) => {
    const { status, stderr } = await weft('run', 'empty.csv', '--out', name);
    expect(status).toBe(1);
    expect(stderr).toMatch(message);
  });

  test('leaves the old file alone when a step fails', async () => {
    const { weft, path } = commandIn(scratch, { 'kite.csv': KITE, 'nodes.csv': 'old' });
    const result = await weft('run', 'kite.csv', ...steps('pagerank weight=wieght'), '--out', 'nodes.csv');
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('Did you mean "weight"') });
    expect(readFileSync(path('nodes.csv'), 'utf8')).toBe('old');
  });
});

describe.skipIf(process.platform === 'win32')('stopped early', () => {
  function startLongOutput() {
    const temporary = mkdtempSync(join(scratch, 'tmp-'));
    const { start } = commandIn(scratch, {}, { TMPDIR: temporary });
    // Far more than a pipe holds, so the command cannot finish until it is read.
    const child = start('run', ...steps('ring n=100000'), '--json', '--rows');
    return { child, stderr: text(child.stderr), leftovers: () => readdirSync(temporary) };
  }

  test('by a reader that has seen enough, it exits quietly', async () => {
    const { child, stderr, leftovers } = startLongOutput();
    await once(child.stdout, 'readable');
    child.stdout.destroy();
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(await stderr).toBe('');
    expect(leftovers()).toEqual([]);
  });

  test('by Ctrl-C, it removes its temporary folder', async () => {
    const { child, stderr, leftovers } = startLongOutput();
    await once(child.stdout, 'readable');
    expect(leftovers()).toHaveLength(1);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(await stderr).toBe('');
    expect(leftovers()).toEqual([]);
  });
});

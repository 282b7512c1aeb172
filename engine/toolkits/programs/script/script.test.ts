import { describe, expect, test } from 'vitest';
import { Cancelled } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import { mostlyInlinePool } from '@/engine/parallel/pool';
import { stepText } from '@/test/catalogue-steps';
import { openEngine } from '@/test/engine';
import { graphOf, randomGraph, range } from '@/test/graphs';
import { openOperations } from '@/test/operations';
import { openThreads } from '@/test/threads';
import { scriptKernel } from './script';
import { STARTER } from './texts';

const run = await openOperations();
const thread = await openThreads(1);
const pool = mostlyInlinePool(() => thread);
const engine = await openEngine(pool);

const path = graphOf(3, [
  [0, 1, 2],
  [1, 2, 5],
]);
const step = (body, params = {}) =>
  stepText('script', { code: `export default (graph) => ${body}`, ...params });
const valuesOf = async (graph, body, params?) => (await run(graph, step(body, params))).column('script');

test.each([true, false])('the API agrees with the edge list (directed: %s)', async (directed) => {
  const graph = randomGraph(3, { nodeCount: 12, edgeCount: 60, directed });
  graph.edges.push({ source: 4, target: 4, w: 1 }, graph.edges[0]);
  const seen = await valuesOf(
    graph,
    `graph.nodes.map((node) => JSON.stringify(['out', 'in', undefined].map((way) => [
      node.degree(way),
      node.edges(way).map((edge) => [edge.other(node).index, edge.attribute('w')]),
      node.neighbors(way).map((other) => other.index),
    ])))`,
  );
  const expected = range(12).map((node) =>
    ['out', 'in', 'both'].map((way) => {
      const ends = graph.edges.flatMap(({ source, target, w }) => [
        ...(source === node && (way !== 'in' || !directed) ? [[target, w]] : []),
        ...(target === node && (way !== 'out' || !directed) ? [[source, w]] : []),
      ]);
      return [
        ends.length,
        ends,
        [...new Set(ends.map(([other]) => other))].filter((other) => other !== node),
      ];
    }),
  );
  expect(seen.map((text) => JSON.parse(text))).toEqual(expected);
});

test('the starter runs from a file, in TypeScript', async () => {
  const answer = await run({ ...path, files: { 'a.ts': `\ufeff${STARTER}` } }, 'script file=a.ts');
  expect(answer.column('script')).toEqual([2, 1, 2]);
});

test.each([
  ['Float32Array.of(0.5, 1, 2)', [0.5, 1, 2], 'size'],
  ['new Map([[graph.node(2), "b"], [0, "a"]])', ['a', null, 'b'], 'color'],
  ['({ 1: true, 2: false })', [null, true, false], 'highlight'],
  ['[2 ** 53 - 1, null, -1]', [2 ** 53 - 1, null, -1], 'size'],
  ['({})', [null, null, null], 'size'],
])('%s becomes a column', async (body, values, show) => {
  const answer = await run(path, step(body));
  expect(answer.column('script')).toEqual(values);
  expect(answer.columns).toEqual([{ on: 'nodes', name: 'script', show }]);
});

test('it reads an earlier result by a name that it works out, and prints once', async () => {
  const body = `{
    console.log('nodes', graph.nodes.length);
    try { return graph.nodes.map((node) => node.attribute('DEG' + 'REE')) } catch { return [] }
  }`;
  const answer = await run(path, 'degree', step(body));
  expect(answer.column('script')).toEqual([1, 2, 1]);
  expect(answer.warnings).toEqual(['Printed: nodes 3']);
});

test('the seed decides Math.random', async () => {
  const draw = (seed) => valuesOf(path, 'graph.nodes.map(Math.random)', { seed });
  expect(await draw(5)).toEqual(await draw(5));
  expect(await draw(5)).not.toEqual(await draw(6));
});

test.each([
  [step('[1, 2]'), 'a list of length 2, but the node count is 3'],
  [step('({ x: 1 })'), 'a value for "x", but no node has that id'],
  [step('[1, 0 / 0, 1]'), 'gave NaN for node "1"'],
  [step('graph.nodes.map(() => {})'), 'gave undefined for node "0"'],
  [step('[1, null, "a"]'), 'a number for node "0", but text for node "2"'],
  [step('[1, { toString() { for (;;); } }, 1]'), 'a value of type object for node "1"'],
  [step('["", "x".repeat(1e5), ""]'), 'over 10,000 characters for node "1"'],
  [step('new Set()'), 'must return an array, a Map or an object by id'],
  [step('Promise.resolve([])'), 'must not be async'],
  [step('\n\ngraph.node("x")'), 'Line 3: No node has the id "x".'],
  [step('graph.nodes[0].attribute("age")'), 'no column "age". They have "kind", "boost".'],
  [step('graph.nodes[0].degree("up")'), 'not "up"'],
  [step('graph.nodes.pop()'), 'Line 1: TypeError'],
  [step('(Array.prototype.toJSON = () => [{}, {}, {}], [1, 2, 3])'), 'changed built-in functions'],
  [step('[]', { time_limit: 601 }), 'time_limit must be a number from 0.01 to 600'],
  [step('[]', { memory_limit: 1025 }), 'memory_limit must be a whole number from 16 to 1,024'],
  [step('[]', { file: 'long.js' }), 'not both'],
  ['script code="let a"', 'must export a function'],
  ['script file=long.js', '100,000 characters at most'],
  ['script', 'no code to run'],
])('%s is refused', async (text, message) => {
  await expect(run({ ...path, files: { 'long.js': '//\n'.repeat(40_000) } }, text)).rejects.toThrow(message);
});

describe('on a worker', () => {
  const files = { 'path.csv': 'source,target\na,b\nb,c\n' };
  const statuses = (analysis) => analysis.steps.map(({ status, error }) => error ?? status);

  test('the step after a loop, a hog or a recursion still runs', async () => {
    const steps = [
      step('{ for (;;); }', { time_limit: 0.05 }),
      step('new Uint8Array(1e9)'),
      step('(function f() { f() })()'),
      step('[1, 2, 3]'),
    ];
    expect(statuses(await engine.runner.run(engine.recipeFor({ files, steps })))).toEqual([
      expect.stringContaining('time limit of 0.05 s'),
      expect.stringContaining('memory limit of 256 MB'),
      expect.stringContaining('nests too deeply'),
      'done',
    ]);
  });

  const ends = new Int32Array(0);
  const graph = { directed: false, ids: [], sources: ends, targets: ends, columns: { nodes: [], edges: [] } };
  const input = (source) => ({ graph, source, seed: 1, seconds: 600, megabytes: 16 });
  const patient = { seconds: 600, message: '' };
  const expectWorking = async () =>
    expect(
      await pool.compute(unwatched).solo(scriptKernel, input('export default () => []'), patient),
    ).toMatchObject({ printed: [] });

  test('the watchdog ends a built-in function that checks no deadline', async () => {
    const source = 'Array.prototype.indexOf.call({ length: 2 ** 53 - 1 }, 1)';
    const watchdog = { seconds: 0.3, message: 'Too long.' };
    await expect(pool.compute(unwatched).solo(scriptKernel, input(source), watchdog)).rejects.toThrow(
      'Too long.',
    );
    await expectWorking();
  });

  test('Cancel ends an endless loop', async () => {
    const controller = new AbortController();
    const compute = pool.compute({ signal: controller.signal, progress: () => controller.abort() });
    await expect(compute.solo(scriptKernel, input('for (;;);'), patient)).rejects.toThrow(Cancelled);
    await expectWorking();
  });
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { graphOf, plantedGraph, randomGraph, range } from '@/test/graphs';
import { openOperations } from '@/test/operations';
import { openThreads } from '@/test/threads';

const [inline, threaded] = [await openOperations(), await openOperations(await openThreads(3))];

const runWith =
  (run) =>
  (graph, code, parameters = '') =>
    run({ ...graph, files: { 'p.ts': code } }, `program file=p.ts memory_limit=16 ${parameters}`);
const [runCode, runOnThreads] = [runWith(inline), runWith(threaded)];

const pairs = [
  [0, 1, 2],
  [0, 2, 3],
  [1, 2, 5],
  [3, 2, 7],
];
const [directed, undirected] = [graphOf(4, pairs, { directed: true }), graphOf(4, pairs)];
const valuesOf = async (...args) => (await runCode(...args)).column('program');

describe('a vertex', () => {
  test('sees its attributes and edges, in the direction that the program asks for', async () => {
    const code = (
      direction,
    ) => `export default { direction: '${direction}', attributes: ['kind'], compute(v) {
      v.value = v.attribute('kind') + v.edges.map((edge) => ' ' + edge.target + ':' + edge.value).join('');
      v.voteToHalt();
    } }`;
    expect(await valuesOf(directed, code('out'), 'length=w')).toEqual(['a 1:2 2:3', 'b 2:5', 'c', 'a 2:7']);
    expect(await valuesOf(directed, code('in'))).toEqual(['a', 'b 0:1', 'c 0:1 1:1 3:1', 'a']);
  });

  test('is woken by messages from anywhere, which come in the order of their senders', async () => {
    const code = `export default { initial: () => [], compute(v, messages, run) {
      if (run.superstep === 0 && v.index > 0) { v.send('0', v.index); v.send('0', { far: [Infinity, v.id] }); }
      v.value.push(run.superstep, ...messages.map((message) => String(message.far ?? message)));
      v.voteToHalt();
    } }`;
    const first = [0, 1, '1', 'Infinity,1', '2', 'Infinity,2', '3', 'Infinity,3'];
    expect(await valuesOf(directed, code)).toEqual([first, [0], [0], [0]]);
  });

  test.each([
    ["'sum'", 7],
    ["'min'", 1],
    ["'max'", 4],
    ['(a, b) => 10 * a + b', 124],
  ])('gets one message through the combiner %s', async (combiner, expected) => {
    const code = `export default { combiner: ${combiner}, compute(v, messages, run) {
      if (run.superstep === 0) v.sendToNeighbors(v.index + 1);
      v.value = messages;
      v.voteToHalt();
    } }`;
    expect(await valuesOf(directed, code)).toEqual([[], [1], [expected], []]);
  });

  test('changes its edges between supersteps, at both ends when they have no direction', async () => {
    const code = `export default { compute(v, messages, run) {
      if (run.superstep === 0 && v.id === '0') { v.addEdge('3', 9); v.removeEdge('1'); v.edges[1].value = 4; }
      if (run.superstep < 2) v.sendToNeighbors(run.superstep + '' + v.id);
      v.value = [...(v.value ?? []), ...messages];
      if (run.superstep === 2) v.value = v.value + ' / ' + v.edges.map((edge) => edge.target + ':' + edge.value);
    }, after: (control) => control.superstep === 2 && control.stop() }`;
    expect(await valuesOf(directed, code)).toEqual([
      ' / 2:4,3:9',
      '00 / 2:1',
      '00,01,03,10,11,13 / ',
      '10 / 2:1',
    ]);
    const { column, summary } = await runCode(undirected, code);
    expect(column('program').slice(1)).toEqual([
      '00,02,12 / 2:1',
      '00,01,03,10,11,13 / 0:1,1:1,3:1',
      '02,10,12 / 2:1,0:9',
    ]);
    expect(summary.edge_changes).toBe(2);
  });
});

test('aggregators are read in the next superstep, and hooks can set them and stop', async () => {
  const code = `export default {
    aggregators: { sum: 'sum', low: 'min', high: 'max', ids: { initial: '>', merge: (a, b) => a + b } },
    before(control) { if (control.superstep === 1) control.setAggregated('high', control.aggregated.high * 10); },
    compute(v, messages, run) {
      v.value = Object.values(run.aggregated).join();
      if (run.superstep > 0) return;
      for (const name of ['sum', 'low', 'high']) v.aggregate(name, v.index + 1);
      v.aggregate('ids', v.id);
    },
    after(control) { if (control.activeCount === 4 && control.aggregated.sum === 0) control.stop(); },
  }`;
  const { column, table, summary } = await runOnThreads(directed, code);
  expect(column('program')).toEqual(new Array(4).fill('10,1,40,>0123'));
  expect(table).toMatchObject([
    { superstep: 0, active: 4, sum: 10, low: 1, high: 4, ids: '>0123' },
    { superstep: 1, active: 4, sum: 0, low: null, high: null, ids: '>' },
  ]);
  expect(summary.ending).toBe('stopped');
});

test('gather sees every incoming edge, even of neighbours that have not changed', async () => {
  const code = `export default {
    initial: (v) => v.index + 1,
    gather: (neighbor) => neighbor.value * neighbor.edgeValue,
    sum: (a, b) => a + b,
    apply: (v, total) => total ?? v.value,
    scatter: (v, edge, previous) => v.value !== previous,
  }`;
  const graph = { ...directed, edges: directed.edges.with(0, { source: 0, target: 1, w: 6 }) };
  expect(await valuesOf(graph, code, 'length=w')).toEqual([1, 6, 1 * 3 + 6 * 5 + 4 * 7, 4]);
});

describe('the division', () => {
  // Order, rounding, randomness, shared objects and changes to edges would each show in the values.
  const code = (message, combiner) => `export default {
    combiner: ${combiner},
    aggregators: { sum: 'sum', hash: { initial: 1, merge: (a, b) => (a * 3 + b) % 7 } },
    initial: () => Math.random(),
    compute(v, messages, { aggregated, vertexCount }) {
      for (const message of messages) v.value = v.value / 3 + (message.list?.pop() ?? message);
      v.value += aggregated.sum / 1e3 + aggregated.hash;
      v.aggregate('sum', v.value);
      v.aggregate('hash', v.value);
      const stranger = String(Math.floor(Math.random() * vertexCount));
      v.send(stranger, ${message});
      v.sendToNeighbors(${message});
      if (Math.random() < 0.2) v.addEdge(stranger);
      if (Math.random() < 0.2 && v.degree > 0) v.removeEdge(v.edges[0].target);
      if (Math.random() < 0.5) v.voteToHalt();
    },
  }`;

  test.each([
    ['numbers', code('v.value', 'undefined')],
    ['a sum', code('v.value', "'sum'")],
    ['a function', code('v.value', '(a, b) => a / 2 + b')],
    ['objects', code('{ list: [v.value] }', 'undefined')],
  ])('changes no digit of the answer, with %s', async (_, program) => {
    const graph = randomGraph(3, { nodeCount: 100, edgeCount: 200 });
    const answer = async (run, division) =>
      (await run(graph, program, `supersteps=5 ${division}`)).column('program');
    const expected = await answer(runCode, 'parts=1');
    expect(new Set(expected).size).toBe(100);
    for (const division of ['parts=7', 'partition=kind'])
      expect(await answer(runOnThreads, division)).toEqual(expected);
    expect(await answer(runCode, 'seed=2')).not.toEqual(expected);
  });

  test('lets a message cross between threads in several pieces', async () => {
    const long = `export default { compute(v, [text], run) {
      if (run.superstep === 0 && v.index === 3) v.send('0', '€'.repeat(4e5) + '.');
      v.value = text?.indexOf('.') ?? -1;
      v.voteToHalt();
    } }`;
    const { column } = await threaded({ ...directed, files: { 'p.ts': long } }, 'program file=p.ts parts=1');
    expect(column('program')).toEqual([4e5, -1, -1, -1]);
  });

  test("does not split a module's variables", async () => {
    const counting = 'let next = 0;\nexport default { compute(v) { v.value = next++; v.voteToHalt(); } }';
    expect((await runOnThreads(graphOf(9, []), counting)).column('program')).toEqual(range(9));
  });

  test('counts as remote the messages that cross between parts', async () => {
    const planted = plantedGraph(1, { groups: 3, size: 20, inside: 0.4, between: 0.02 });
    const graph = { ...planted, kinds: range(60).map((node) => `part ${Math.floor(node / 20)}`) };
    const cut = graph.edges.filter(
      ({ source, target }) => graph.kinds[source] !== graph.kinds[target],
    ).length;
    const step = 'program example=pagerank supersteps=1';
    expect((await threaded(graph, `${step} partition=kind`)).summary).toMatchObject({
      parts: 3,
      remote_messages: 2 * cut,
      local_messages: 2 * (graph.edges.length - cut),
    });
    expect((await inline(graph, `${step} parts=3`)).summary.remote_messages).toBeGreaterThan(6 * cut);
  });
});

describe('a fault', () => {
  const inCompute = (statement, members = '') =>
    `export default { ${members} compute(v, messages, run) {\n  if (run.superstep === 1 && v.index > 0)\n    ${statement};\n} }`;

  test('names its line, its superstep and the first vertex that has it, on any thread', async () => {
    await expect(runOnThreads(directed, inCompute('v.value.x.y'), 'partition=kind')).rejects.toThrow(
      /^Line 3: TypeError: .* This was at vertex "1" in superstep 1\.$/,
    );
  });

  test.each([
    ["v.send('nobody', 1)", /^Line 3: Vertex "1" cannot send to "nobody": there is no such vertex/],
    ['v.send(2, 1)', /named by its id, which is text/],
    ['v.sendToNeighbors(0 / 0)', /^Line 3: A message is NaN/],
    ['v.sendToNeighbors(new Set())', /but no Set/],
    ["v.aggregate('total', 1)", /no aggregator "total"/],
    ["v.attribute('kind')", /add attributes: \["kind"\]/],
    ['v.isSource', /needs a source/],
    ['run.aggregated.mine = 1', /^Line 3: TypeError/],
  ])('in %s is explained', async (statement, message) => {
    await expect(runCode(directed, inCompute(statement))).rejects.toThrow(message);
  });

  test.each([
    ['export const x = 1', /A program is the default export/],
    ['export default { async compute() {} }', /cannot be async/],
    ['export default { compute() {}, combine: "sum" }', /no member "combine"/],
    ['export default { compute() {}, combiner: "mean" }', /combiner must be/],
    ['export default { compute() {}, attributes: ["knid"] }', /"knid"/],
    ['export default { compute(v) { v.value = NaN; v.voteToHalt(); } }', /A result is NaN.* at vertex "0"/],
    [inCompute("v.sendToNeighbors('a')", "combiner: 'min',"), /must be a number/],
    [inCompute('Array.prototype.push = () => 0, v.sendToNeighbors([1])'), /changed built-in/],
  ])('is refused: %s', async (code, message) => {
    await expect(runCode(directed, code)).rejects.toThrow(message);
  });

  test('of too many messages is refused before they are stored', async () => {
    const star = graphOf(
      2,
      range(5000).map(() => [0, 1]),
    );
    const flood = inCompute('for (let i = 0; i <= 1e4; i++) v.sendToNeighbors(1)');
    await expect(runCode(star, flood)).rejects.toThrow(
      /mailboxes are full.* 50,000,000 messages.* superstep 1/,
    );
  });

  test('that is a loop or a memory hog is stopped, and the pool goes on', async () => {
    await expect(runOnThreads(directed, inCompute('for (;;) {}'), 'time_limit=0.3')).rejects.toThrow(
      /time limit/,
    );
    const hog = inCompute('for (v.value = []; ; ) v.value.push(new Array(1e4).fill(1))');
    await expect(runOnThreads(directed, hog)).rejects.toThrow(/memory limit of 16 MB/);
    expect((await threaded(directed, 'program example=wcc')).column('program')).toEqual([0, 0, 0, 0]);
  });

  test.each([
    ['program', /no program to run/],
    ['program example=bfs', /needs a source/],
    ['program example=bfs code=1', /not both/],
  ])('in the step %s is named', async (step, message) => {
    await expect(inline(directed, step)).rejects.toThrow(message);
  });
});

test("the manual's example finds each vertex's nearest hub", async () => {
  const [, code] = /```ts\n(.*?)```/s.exec(readFileSync('docs/programs.md', 'utf8'));
  // Stars around 0 and 5, a path 4 – 9 – 10 from the first, and 11 alone.
  const spokes = [1, 2, 3, 4].map((leaf) => [0, leaf]).concat([6, 7, 8, 10].map((leaf) => [5, leaf]));
  const graph = graphOf(12, [...spokes, [4, 9], [9, 10]]);
  expect(await valuesOf(graph, code)).toEqual(['0', '0', '0', '0', '0', '5', '5', '5', '5', '0', '5', null]);
});

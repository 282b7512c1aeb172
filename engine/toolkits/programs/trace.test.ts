import { afterAll, expect, test } from 'vitest';
import { Cancelled } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { storeGraph } from '@/engine/store/graph';
import { Store } from '@/engine/store/store';
import { openDatabase } from '@/node/database';
import { openThreads } from '@/test/threads';
import { traceProgram } from './trace';

const database = await openDatabase(1);
afterAll(() => database.close());
const threads = await openThreads(2);

// The path 0 – 1 – 2 – 3.
const edges = {
  nodeCount: 4,
  directed: false,
  sources: Int32Array.of(0, 1, 2),
  targets: Int32Array.of(1, 2, 3),
};
const graph = await storeGraph(new Store(database), { edges });

const trace = (parameters, window, pool = inlinePool) =>
  traceProgram(graph, { compute: pool.compute(unwatched), job: unwatched }, parameters, window);
const bfs = { example: 'bfs', source: '0', parts: 1 };

test('a window has the values, the active vertices and the mail of the watched one', async () => {
  const window = { from: 1, count: 2, nodes: Int32Array.of(3, 2, 0), watch: 1 };
  const traced = await trace(bfs, window);
  expect(traced.ending).toBeUndefined();
  expect(traced.history.map(({ active, local }) => [active, local])).toEqual([
    [4, 1],
    [1, 2],
    [2, 2],
  ]);
  expect(traced.frames.map(({ superstep, values, active }) => [superstep, values, [...active]])).toEqual([
    [1, [Infinity, Infinity, 0], [0, 0, 0]],
    [2, [Infinity, 2, 0], [0, 1, 1]],
  ]);
  const letter = (node, message) => ({ node, id: String(node), message });
  expect(traced.frames[0].watched).toEqual({
    value: 1,
    active: true,
    halted: true,
    inbox: { count: 1, letters: [letter(0, 1)] },
    outbox: { count: 2, letters: [letter(2, 2), letter(0, 2)] },
  });
  expect(await trace(bfs, window, threads)).toEqual(traced);
});

test('says why the program ended', async () => {
  const { ending, frames } = await trace(bfs, { from: 0, count: 99 });
  expect([ending, frames.length, frames[4].values]).toEqual(['halted', 5, [0, 1, 2, 3]]);
  expect((await trace({ ...bfs, supersteps: 2 }, { from: 0, count: 2 })).ending).toBe('limit');
});

test('a failure comes with the supersteps before it', async () => {
  const code =
    'export default { compute(v, m, run) {\n  if (run.superstep === 2 && v.id === "3") oops();\n} }';
  const { failure, frames } = await trace({ code }, { from: 0, count: 9 }, threads);
  expect(failure).toMatchObject({ line: 2, node: 3, superstep: 2 });
  expect(frames).toHaveLength(2);
  expect((await trace({ code: '\n\nexport {' }, { from: 0, count: 1 })).failure.line).toBe(3);
});

test('an endless program can be cancelled, and the threads go on', async () => {
  const controller = new AbortController();
  // There is progress once superstep 0 is over.
  const job = { signal: controller.signal, progress: (fraction) => fraction > 0 && controller.abort() };
  const code = 'export default { compute(v, m, run) { while (run.superstep === 1); } }';
  const running = traceProgram(
    graph,
    { compute: threads.compute(job), job },
    { code },
    { from: 0, count: 9 },
  );
  await expect(running).rejects.toThrow(Cancelled);
  expect((await trace(bfs, { from: 0, count: 9 }, threads)).ending).toBe('halted');
});

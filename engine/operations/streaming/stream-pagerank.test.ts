import { afterAll, expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { inlinePool } from '@/engine/parallel/pool';
import { storeGraph } from '@/engine/store/graph';
import { Store } from '@/engine/store/store';
import { openDatabase } from '@/node/database';
import { graphOf, randomGraph, range } from '@/test/graphs';
import { exactChances, largestGap, windowOf } from '@/test/naive-stream';
import { openOperations } from '@/test/operations';
import { openPlayback } from './playback';

const run = await openOperations();
const graph = randomGraph(3, { nodeCount: 14, edgeCount: 100, directed: true });
const byTime = { ...graph, edges: graph.edges.toSorted((one, other) => one.w - other.w) };

test.each([
  ['', graph],
  ['undirected=true', { ...graph, directed: false }],
  ['time=w', byTime],
])('the column and every row of the history are exact: %s', async (options, stream) => {
  const { column, table } = await run(
    graph,
    `stream_pagerank target=2 window=0.3 batch=0.1 frames=7 ${options}`,
  );
  expect(largestGap(column('stream_pagerank'), exactChances(windowOf(stream, 70), 2))).toBeLessThan(1e-9);
  expect(table.filter(({ node }) => node === '2').map(({ batch }) => batch)).toEqual([
    0, 4, 8, 12, 16, 20, 24,
  ]);
  for (const { first_edge, last_edge, node, estimate, time } of table) {
    expect(estimate).toBeCloseTo(exactChances(windowOf(stream, first_edge - 1, last_edge), 2)[node], 8);
    expect(time).toBe(stream === byTime ? stream.edges[last_edge - 1].w : undefined);
  }
});

test('a node that leads late is followed from the start', async () => {
  const handover = graphOf(
    4,
    [
      [1, 0],
      [2, 0],
      [2, 0],
    ],
    { directed: true },
  );
  const step = 'stream_pagerank window=0.4';
  const { table, finding } = await run(handover, step);
  const near = expect.closeTo(0.85 * 0.15, 9);
  const of = (id) => table.filter(({ node }) => node === id).map(({ estimate }) => estimate);
  expect([of('1'), of('2'), of('3')]).toEqual([
    [near, expect.closeTo(0, 9), expect.closeTo(0, 9)],
    [0, near, near],
    [],
  ]);
  expect(finding).toBe('After 2 batches, closest to 0: 2');
  const { table: fewer } = await run(handover, `${step} leaders=1`);
  expect(new Set(fewer.map(({ node }) => node))).toEqual(new Set(['0', '2']));
});

test.each([
  ['', [10, 1, 90], []],
  ['window=0.29 batch=1', [29, 29, 3], []],
  ['batch=1 batch_edges=1 batches=4', [10, 1, 4], []],
  ['window=1 batches=2', [100, 1, 0], ['The stream ends after 0 batches.']],
  ['window=0.001', [0, 1, 100], [expect.stringContaining('too small')]],
])('window, batch and batches: %s', async (options, expected, warned) => {
  const { summary, warnings } = await run(graph, `stream_pagerank ${options}`);
  expect([summary.window_edges, summary.batch_edges, summary.batches]).toEqual(expected);
  expect(warnings).toEqual(warned);
});

test('picks the target by degree rank, with ties in node order', async () => {
  const path = graphOf(
    5,
    range(3).map((node) => [node + 1, node + 2]),
  );
  const targets = [];
  for (const rank of range(5))
    targets.push((await run(path, `stream_pagerank target_rank=${rank + 1}`)).summary.target);
  expect(targets).toEqual(['2', '3', '1', '4', '0']);
  await expect(run(path, 'stream_pagerank target_rank=6')).rejects.toThrow('the graph has 5 nodes');
  await expect(run(path, 'stream_pagerank target=1 target_rank=1')).rejects.toThrow('not both');
});

const database = await openDatabase(1);
afterAll(() => database.close());
const store = new Store(database);
const compute = inlinePool.compute(unwatched);

async function playbackOf({ nodeCount, directed, edges }, times, params) {
  const sources = Int32Array.from(edges, (edge) => edge.source);
  const targets = Int32Array.from(edges, (edge) => edge.target);
  const columns = { edges: [{ name: 'at', title: 'at', origin: 'file', values: times }] };
  const stored = await storeGraph(store, { edges: { nodeCount, directed, sources, targets }, columns });
  return openPlayback(stored, { time: 'at', ...params }, { compute, job: unwatched });
}

test('playback gives the edges and every estimate of any frame', async () => {
  const times = Float64Array.from(graph.edges, (edge) => edge.w);
  const playback = await playbackOf(graph, times, { target: '2', window: 0.3, frames: 3, undirected: true });
  const middle = windowOf({ ...byTime, directed: false }, 35, 65);
  expect(Array.from(playback.edgesAt(1), (edge) => graph.edges[edge])).toEqual(middle.edges);
  expect(largestGap(await playback.estimatesAt(1, compute), exactChances(middle, 2))).toBeLessThan(1e-9);
});

test('orders dates by the moment that they name, and refuses an edge without one', async () => {
  const star = graphOf(
    5,
    range(4).map((node) => [0, node + 1]),
  );
  const dates = ['2024-05-01T05:40:00-05:30', '2024-05-01T12:00:00+02:00', '2023', '2024-05-01 11:00'];
  const playback = await playbackOf(star, dates, { window: 1 });
  expect([...playback.edgesAt(0)]).toEqual([2, 1, 3, 0]);
  expect(playback.frames).toEqual([{ batch: 0, start: 0, end: 4, time: dates[0] }]);
  await expect(playbackOf(star, dates.with(1, 'soon'))).rejects.toThrow(/"soon".* from "0" to "2"/);
  await expect(playbackOf(star, Float64Array.of(-1, 2, Number.NaN, 4))).rejects.toThrow(/missing.* to "3"/);
});

test('a node whose way to the target has left the window scores exactly nothing', async () => {
  const { column } = await run(graph, 'stream_pagerank target=2 window=0.1 batch=0.1 epsilon=1e-7');
  const cutOff = (chances) => range(14).filter((node) => chances[node] === 0);
  const expected = cutOff(exactChances(windowOf(graph, 90), 2));
  expect(expected).not.toEqual([]);
  expect(cutOff(column('stream_pagerank'))).toEqual(expected);
});

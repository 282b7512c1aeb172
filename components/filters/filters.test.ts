import { expect, test } from 'vitest';
import { windowsFrom } from '@/components/time/windows';
import { describeFilter } from './describe';
import { columnsIn, placeForFilter } from './placing';
import { rangeOfSpan, spanOfRange } from './range';

const stepsOf = (text) => text.split(' ').map((op) => ({ op: op.replace('-', ''), enabled: op[0] !== '-' }));
const results = { styled: [{ on: 'nodes', name: 'pagerank', step: 1 }] };

test.each([
  ['degree pagerank louvain', 'country', 0],
  ['degree pagerank louvain', 'pagerank', 2],
  ['filter pagerank louvain', 'country', 1],
  ['ring pagerank louvain', 'id', 1],
  ['largest_component pagerank', 'country', 0],
  ['degree pagerank edit louvain', 'country', 3],
  ['degree pagerank -edit louvain', 'country', 0],
])('among %s, a filter on %s goes to place %i', (steps, name, place) => {
  expect(placeForFilter(stepsOf(steps), results, [{ on: 'nodes', name }])).toBe(place);
});

test('SQL depends on the results that it names, and not on its strings', () => {
  expect(columnsIn('"PageRank" > 0.1', results)).toHaveLength(1);
  expect(columnsIn("kind = 'pagerank' OR pagerank_2 > 0", results)).toEqual([]);
});

const months = ['2004-01', '2004-02', '2004-03'].map((month) => ({ first: month, last: month }));
const tenths = [0, 1, 2].map((tenth) => ({ first: tenth / 10, last: (tenth + 1) / 10 }));

test.each([[months], [tenths]])('a brush comes back from the range that it sets', (bins) => {
  for (const first of [0, 1, 2]) {
    for (let last = first; last < 3; last++) {
      expect(spanOfRange(bins, rangeOfSpan(bins, [first, last]))).toEqual([first, last]);
    }
  }
});

test('typed bounds cover the bins that they touch', () => {
  expect(spanOfRange(months, { from: '2004-02-10' })).toEqual([1, 2]);
  expect(spanOfRange(tenths, { min: -4, max: 0.15 })).toEqual([0, 1]);
});

test('Play keeps its width, reaches the end, and starts again from there', () => {
  expect(windowsFrom([1, 2], 5).map(String)).toEqual(['2,3', '3,4']);
  expect(windowsFrom([3, 4], 5)[0]).toEqual([0, 1]);
  const whole = windowsFrom(undefined, 200);
  expect([whole[0], whole.at(-1)].map(String)).toEqual(['0,19', '180,199']);
});

test.each([
  [{ column: 'time', from: '2004-05-01', to: '2004-06' }, 'time: 1 May 2004 to Jun 2004'],
  [{ column: 'age', min: 0, missing: true }, 'age: from 0 or no value'],
  [{ column: 'kind', values: [...'abcde'], invert: true }, 'kind: not a, b, c and 2 more'],
])('describes %j', (filter, words) => {
  expect(describeFilter(filter)).toBe(words);
});

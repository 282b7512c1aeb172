import fc from 'fast-check';
import { expect, test } from 'vitest';
import { likelyColumns, resolveChart } from '@/engine/scene/chart';
import { resolveStyle } from '@/engine/scene/style';
import { binNumbers } from '@/engine/store/bins';
import { openEngine } from '@/test/engine';
import { nodesInChart } from './charts/chart';
import { cumulative, histogram } from './charts/distribution';
import { groupSizes } from './charts/groups';
import { matrix } from './charts/matrix';
import { scatter } from './charts/scatter';
import { noteSelection } from './selection';
import { headerBars, nodesInBars, nodesInRange, selectedCount } from './tables';

const engine = await openEngine();

async function open(request) {
  const { stored: graph } = await engine.run(request);
  const facts = graph.facts();
  const likely = likelyColumns(facts, [], resolveStyle(facts, [], {}));
  return {
    graph,
    current: { analysis: { graph } },
    chartOf: (choices) => resolveChart(facts, likely, choices),
  };
}

// Nodes a to e are numbered 0 to 4, and have the degrees 1, 3, 2, 3 and 1.
const files = {
  'edges.csv': 'source,target,weight\na,b,2\nb,c,3\nc,d,\nb,d,8\nd,e,3\n',
  'nodes.csv': 'id,team,score\na,red,0\nb,blue,1.5\nc,red,10\nd,blue,\ne,blue,100\n',
};
const counts = ({ bars }) => bars.map(({ count }) => count);

test('every value lands between the ends of its bin', () => {
  const numbers = fc.oneof(fc.array(fc.double()), fc.array(fc.integer({ min: -50, max: 5000 })));
  fc.assert(
    fc.property(numbers, fc.integer({ min: 1, max: 40 }), fc.boolean(), (values, most, isLog) => {
      const isWhole = values.every(Number.isSafeInteger);
      const { ends, of } = binNumbers(Float64Array.from(values), { most, isWhole, isLog });
      expect(ends.length).toBeLessThanOrEqual(most + 1);
      for (const [row, value] of values.entries()) {
        const bin = of[row];
        expect(bin >= 0).toBe(Number.isFinite(value) && (!isLog || value > 0));
        if (bin < 0) continue;
        const isLastEnd = !isWhole && value === ends.at(-1);
        expect(ends[bin] <= value && (value < ends[bin + 1] || isLastEnd)).toBe(true);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a header counts, marks and selects the rows of each bar', async () => {
  const { current } = await open({ files });
  const weight = { side: 'edges', name: 'weight', isQuantity: true };
  expect(counts(await headerBars(current, weight))).toEqual([1, 2, 0, 0, 0, 0, 1]);
  expect((await nodesInBars(current, { ...weight, first: 6, last: 6 })).nodes).toEqual([1, 3]);

  noteSelection(current, Int32Array.of(1));
  expect(selectedCount(current, { side: 'edges' })).toBe(3);
  noteSelection(current, Int32Array.of(0, 1, 4));
  expect(selectedCount(current, { side: 'edges' })).toBe(1);
  expect((await headerBars(current, { side: 'nodes', name: 'team', isQuantity: false })).bars).toEqual([
    { label: 'blue', count: 3, selected: 2 },
    { label: 'red', count: 2, selected: 1 },
  ]);
  const range = { side: 'nodes', sort: { column: 'score', descending: true }, first: 0, last: 1 };
  expect((await nodesInRange(current, range)).nodes).toEqual([4, 2]);
  expect((await nodesInRange(current, { ...range, onlySelected: true })).nodes).toEqual([4, 1]);
});

test('a distribution counts the degree at first, and says what a log axis leaves out', async () => {
  const { graph, chartOf } = await open({ files });
  const degree = chartOf({ kind: 'distribution', x: 'gone' });
  expect(counts(await histogram(graph, degree))).toEqual([2, 1, 2]);
  expect((await cumulative(graph, degree)).steps).toEqual([
    { value: 1, count: 5 },
    { value: 2, count: 3 },
    { value: 3, count: 2 },
  ]);
  const score = chartOf({ kind: 'distribution', x: 'score', logX: true });
  expect((await histogram(graph, score)).leftOut).toBe(2);
  expect(await cumulative(graph, score)).toMatchObject({ total: 4, leftOut: 2 });
});

test('the matrix puts the largest group first, and its best-connected nodes first', async () => {
  const { graph, current, chartOf } = await open({ files });
  const chart = chartOf({ kind: 'matrix' });
  expect(counts(await groupSizes(graph, chart.group))).toEqual([3, 2]);
  const { labels, counts: cells } = await matrix(graph, chart.group);
  expect(labels.join('')).toBe('bdeca');
  const filled = [...cells.keys()].filter((cell) => cells[cell]);
  const pairs = filled.map((cell) => labels[Math.floor(cell / 5)] + labels[cell % 5]);
  expect(pairs.sort()).toEqual(['ab', 'bc', 'bd', 'cd', 'de']);
  expect((await nodesInChart(current, { chart, part: { places: [[3, 4]] } })).nodes).toEqual([2, 0]);
});

test('a large graph is sampled or gathered, but a drag still selects from all of it', async () => {
  const pairs = Array.from({ length: 20_000 }, (_, node) => `${node},${node + 1}\n`).join('');
  const { graph, current, chartOf } = await open({
    files: { 'path.csv': `source,target\n${pairs}` },
    steps: ['compute expression=id::INTEGER as=place'],
  });
  const chart = chartOf({ kind: 'scatter', x: 'place', y: '' });
  const { points, total } = await scatter(graph, chart);
  expect(total).toBe(20_001);
  expect(points.length).toBeLessThanOrEqual(3200);
  expect([points[0].x, points.at(-1).x]).toEqual([0, 20_000]);
  expect((await nodesInChart(current, { chart, part: { x: [0, 9999], y: [2, 2] } })).total).toBe(9999);

  const { steps } = await cumulative(graph, chart);
  expect(steps.length).toBeLessThan(600);
  expect(steps.every(({ value, count }) => count === 20_001 - value)).toBe(true);
  expect((await matrix(graph)).counts.reduce((sum, count) => sum + count)).toBe(20_000);
});

import { expect, test } from 'vitest';
import { seriesOf } from './result-chart';

const chart = {
  kind: 'lines',
  x: { column: 'epoch', title: 'Epoch' },
  y: { column: 'error', title: 'Error' },
  series: { column: 'set', title: 'Set' },
};
const row = (set, epoch, error) => ({ set, epoch, error });

test('rows are gathered by series, from left to right', () => {
  const { series } = seriesOf([row('train', 2, 0.5), row('test', 1, 3), row('train', 1, 2)], chart);
  expect(series.map(({ label, points }) => `${label}: ${points.join(' ')}`)).toEqual([
    'train: 1,2 2,0.5',
    'test: 1,3',
  ]);
});

test('a row with no place on an axis is counted and left out', () => {
  const table = [row('a', 1, null), row('a', 2, 0), row('a', 3, 1), row('a', 4, Number.POSITIVE_INFINITY)];
  expect(seriesOf(table, chart).unplaced).toBe(2);
  expect(seriesOf(table, { ...chart, y: { ...chart.y, isLog: true } }).unplaced).toBe(3);
});

test('without a series column there is one line, and with many only the first ten', () => {
  const table = Array.from({ length: 25 }, (_, index) => row(`set ${index}`, index, 1));
  expect(seriesOf(table, { ...chart, series: undefined }).series).toMatchObject([{ label: 'Error' }]);
  expect(seriesOf(table, chart)).toMatchObject({ seriesCount: 25, series: { length: 10 } });
});

test('a long line is thinned, and keeps its ends and its spikes', () => {
  const spikes = { 777: 9, 31415: -9 };
  const table = Array.from({ length: 50_000 }, (_, epoch) =>
    row('a', epoch, spikes[epoch] ?? Math.sin(epoch)),
  );
  const { series, isThinned } = seriesOf(table, chart);
  const epochs = series[0].points.map(([epoch]) => epoch);
  expect(isThinned).toBe(true);
  expect(epochs.length).toBeLessThanOrEqual(2000);
  expect(epochs).toEqual(expect.arrayContaining([0, 777, 31415, 49_999]));
});

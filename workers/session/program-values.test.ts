import { expect, test } from 'vitest';
import { paletteFor, shownValues } from './program-values';

test('a scale covers every window so far, and leaves out what is not finite', () => {
  const first = paletteFor(
    [
      [Infinity, null],
      [2, Infinity],
    ],
    undefined,
  );
  expect(first).toMatchObject({ show: 'shade', range: [2, 2] });
  expect(paletteFor([[5, 7]], undefined, first).range).toEqual([2, 7]);
});

test('text is drawn as groups, which keep their numbers from frame to frame', () => {
  const frames = [
    ['a', 'b', 'c', null],
    ['c', 'c', 'b', null],
  ];
  const palette = paletteFor(frames, 'size');
  const [early, late] = frames.map((values) => shownValues(values, palette));
  expect([...late.values]).toEqual([0, 0, 1, NaN]);
  expect([...early.values].map((group) => early.names[group] ?? null)).toEqual(frames[0]);
  expect([...early.values.slice(1, 3)]).toEqual([1, 0]);
});

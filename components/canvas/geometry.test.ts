import { expect, test } from 'vitest';
import { distanceToCourse, isInside, nearestToward } from './geometry';

const points = (text) =>
  text.split(' ').map((pair) => ({ x: Number(pair.split(',')[0]), y: Number(pair.split(',')[1]) }));

test('a lasso leaves out its notch, even when it is drawn twice over', () => {
  const outline = points('0,0 9,0 9,9 6,9 6,3 3,3 3,9 0,9');
  for (const lasso of [outline, [...outline, ...outline]]) {
    const inside = points('1,8 4,8 4,1 10,3').map((point) => isInside(point, lasso));
    expect(inside).toEqual([true, false, true, false]);
  }
});

test('a walk goes straight ahead, and never back or to where it is', () => {
  const spots = points('0,0 -1,0 5,6 10,0 30,0');
  const toward = (x, y) => nearestToward(spots[0], { x, y }, spots.keys(), (node) => spots[node]);
  expect([toward(1, 0), toward(-1, 0), toward(0, 1), toward(0, -1)]).toEqual([3, 1, 2, undefined]);
});

test('the distance to a bent line is to its nearest piece, which ends where it ends', () => {
  const course = points('0,0 7,0 7,7').map(({ x, y }) => [x, y]);
  const distances = points('2,1 9,5 -3,-4').map((point) => distanceToCourse(point, course));
  expect(distances).toEqual([1, 2, 5]);
});

import { expect, test } from 'vitest';
import { labelOffsets } from './labels';

test('a label goes above its point, or else below or beside it, or else nowhere', () => {
  const labels = [100, 102, 104, 108, 300].map((x) => ({ text: 'method', at: [x, 50] }));
  const sides = labelOffsets(labels, 400).map(
    (offset) => offset && [offset.dx, offset.dy].map(Math.sign).join(),
  );
  expect(sides).toEqual(['0,-1', '0,1', undefined, '1,0', '0,-1']);
});

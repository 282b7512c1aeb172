import { expect, test } from 'vitest';
import { labelOffsets } from './labels';

test('a label goes above its point, or else below, or else nowhere', () => {
  const labels = [100, 110, 105, 300].map((x) => ({ text: 'method', at: [x, 50] }));
  expect(labelOffsets(labels)).toEqual([-13, 13, undefined, -13]);
});

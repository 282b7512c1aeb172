import { expect, test } from 'vitest';
import { formatValue } from './wording';

test.each([
  [2004, { origin: 'file' }, '2004'],
  [139.866875, { origin: 'file' }, '139.867'],
  [19.99, { origin: 'file' }, '19.99'],
  [0.032812, { origin: 'step' }, '0.0328'],
  ['["POSE","FIXED"]', { origin: 'file', look: { isList: true } }, 'POSE, FIXED'],
  ['[broken', { origin: 'file', look: { isList: true } }, '[broken'],
  ['["POSE"]', { origin: 'file' }, '["POSE"]'],
])('%j in a column %j reads as %s', (value, column, words) => {
  expect(formatValue(value, column)).toBe(words);
});

import { expect, test } from 'vitest';
import { parseCell } from './parse-cell';

test.each([
  ['text', '007', '007'],
  ['integer', ' -12 ', -12],
  ['number', '.5e3', 500],
  ['boolean', 'No', false],
  ['number', ' ', null],
])('a %s cell takes "%s"', (type, typed, value) => {
  expect(parseCell(typed, { name: 'c', type })).toBe(value);
});

test.each([
  ['number', '0x10', 'holds numbers'],
  ['number', '1,5', 'holds numbers'],
  ['number', '1e999', 'too large'],
  ['integer', '9007199254740993', 'too large'],
  ['boolean', '1', 'holds true or false'],
])('a %s cell refuses "%s"', (type, typed, message) => {
  expect(() => parseCell(typed, { name: 'c', type })).toThrow(message);
});

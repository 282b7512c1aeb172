import { expect, test } from 'vitest';
import { quoted } from './words';

test('a long text is quoted in part, and never cut inside a character', () => {
  const start = 'a'.repeat(78);
  expect(quoted(`${start}😀`)).toBe(`"${start}😀"`);
  expect(quoted(`${start}😀b`)).toBe(`"${start}😀…"`);
  expect(quoted(`${start}b😀`)).toBe(`"${start}b…"`);
});

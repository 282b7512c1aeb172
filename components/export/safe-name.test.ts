import { expect, test } from 'vitest';
import { safeName } from './safe-name';

test.each([
  ['Les Misérables-nodes.csv', 'Les Misérables-nodes.csv'],
  ['../../run.bat\0.csv', '_.._run.bat_.csv'],
  ['a\u202eexe.svg', 'a_exe.svg'],
  [`${'a'.repeat(500)}-edges.csv`, `${'a'.repeat(70)}-edges.csv`],
])('%j is saved as %j', (name, saved) => {
  expect(safeName(name)).toBe(saved);
});

import { expect, test } from 'vitest';
import { basicArguments, operations, stepText } from '@/test/catalogue-steps';
import { KITE } from '@/test/command';
import { openEngine } from '@/test/engine';
import { parseRecipe } from './recipe';

const { run } = await openEngine();
const withParams = (params) => `"steps":[{"op":"ring","params":${params}}]`;
const manyKeys = Object.fromEntries(Array.from({ length: 5000 }, (_, key) => [key, 0]));

test.each([
  ['nested too deeply', withParams(`{"n":${'['.repeat(100_000)}${']'.repeat(100_000)}}`)],
  ['nothing is called "__proto__"', withParams('{"__proto__":{"n":3}}')],
  ['nothing is called "toString"', '"view":{"layout":{"kind":"auto","toString":1}}'],
  ['a parameter must be', withParams('{"n":[{"a":1}]}')],
  ['too many settings', withParams(JSON.stringify(manyKeys))],
  ['more than 10,000 items', `"sources":[${'0,'.repeat(500_000)}0]`],
])('a recipe is refused: %s', (message, part) => {
  expect(() => parseRecipe(JSON.parse(`{"version":1,${part}}`))).toThrow(message);
});

const sizes = operations
  .filter(({ category }) => category === 'generator')
  .flatMap((operation) =>
    operation.parameters
      .filter(({ name, control }) => control.kind === 'number' && name !== 'seed')
      .map(({ name }) => stepText(operation.id, { ...basicArguments(operation), [name]: 1e15 })),
  );

test.each(sizes)('%s is refused', async (step) => {
  await expect(run({ steps: [step] })).rejects.toThrow(/must|limit|room for|above the largest/);
});

test('a regular expression cannot backtrack without end, or grow without bound', async () => {
  const files = { 'long.csv': `source,target,note\na,b,${'a'.repeat(5000)}!\n` };
  const filter = (text) =>
    run({ files, steps: [stepText('filter', { column: 'note', on: 'edges', regex: true, text })] });
  expect((await filter('^(a+)+$')).edges).toEqual([]);
  await expect(filter('((a{1000}){1000}){1000}')).rejects.toThrow('regular expression');
});

test('a name of any length gets a short message', async () => {
  const steps = [`pagerank weight=${'w'.repeat(200_000)}`];
  await expect(run({ files: { 'kite.csv': KITE }, steps })).rejects.toThrow(/^.{20,400}$/);
});

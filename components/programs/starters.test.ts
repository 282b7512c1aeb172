import { expect, test } from 'vitest';
import { opOf, STARTERS } from './starters';

test('code shows whether it is a program or a script', () => {
  expect(STARTERS.map(({ code }) => opOf(code))).toEqual(STARTERS.map(({ op }) => op));
  expect(opOf('export default (graph: Graph) => []')).toBe('script');
  expect(opOf('const program = {};\nexport default program;')).toBeUndefined();
});

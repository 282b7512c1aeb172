import { expect, test } from 'vitest';
import { parseStep } from './step-text';

test('values take the type of their parameter', () => {
  expect(parseStep(' pagerank  damping=.5 undirected=TRUE weight="call \\"time\\"" as=007 ').params).toEqual({
    damping: 0.5,
    undirected: true,
    weight: 'call "time"',
    as: '007',
  });
  expect(parseStep('ring n=1e3 node_random=-1,2.5').params).toEqual({ n: 1000, node_random: [-1, 2.5] });
});

test.each([
  ['pagernk', 'There is no operation "pagernk". Did you mean "pagerank"?'],
  ['pagerank dampin=0.5', 'pagerank has no parameter "dampin". Did you mean "damping"?'],
  ['pagerank __proto__=1', 'pagerank has no parameter "__proto__".'],
  ['pagerank damping=1.5', 'In pagerank, damping must be a number from 0 to 1, not "1.5".'],
  ['pagerank damping=', 'In pagerank, damping must be a number from 0 to 1, not "".'],
  ['pagerank damping=0.5 damping=0.6', 'In pagerank, damping is given twice.'],
  ['pagerank weight=call time', '"time" is not of the form key=value'],
  ['pagerank weight="open', 'is not of the form key=value'],
  ['ring', 'In ring, n is required.'],
  ['ring n=2.5', 'n must be a whole number'],
  ['ring n=3 node_random=2,1', 'node_random must be two numbers, the lower first'],
])('%s is refused', (text, message) => {
  expect(() => parseStep(text)).toThrow(message);
});

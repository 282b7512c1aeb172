import { expect, test } from 'vitest';
import { openReaders } from '@/test/formats';

const { read } = await openReaders();

test.each([
  [['1', '-2', ''], 'integer', [1, -2, null]],
  [['1', '.5', '1e-3'], 'number', [1, 0.5, 0.001]],
  [['−1.5', '#DIV/0!'], 'number', [-1.5, null]],
  [['1,5', '1.234,5'], 'number', [1.5, 1234.5]],
  [['1,234.5', '2'], 'number', [1234.5, 2]],
  [['1.5', 'NaN', '-inf', 'NA', '1e999'], 'number', [1.5, null, null, null, null]],
  [['TRUE', 'false'], 'boolean', [true, false]],
  [['10115', '02134'], 'text', ['10115', '02134']],
  [['1.5', '9007199254740993'], 'text', ['1.5', '9007199254740993']],
  [['NA', 'null'], 'text', ['NA', 'null']],
  [['1', '0x1F', '1_000'], 'text', ['1', '0x1F', '1_000']],
  [['10.0.0.1', '1.5'], 'text', ['10.0.0.1', '1.5']],
  [['192.168.100.200', '172.116.254.101'], 'text', ['192.168.100.200', '172.116.254.101']],
])('types %j as %s', async (texts, type, values) => {
  const { graph, edges } = await read({
    a: `source;target;v\n${texts.map((text) => `a;b;${text}\n`).join('')}`,
  });
  expect(graph.column('edges', 'v').type).toBe(type);
  expect(edges.map(({ v }) => v)).toEqual(values);
});

test('says which value keeps a weight from being a number', async () => {
  const { warnings } = await read({ a: 'source,target,Weight\na,b,1.5\nb,c,about 2\n' });
  expect(warnings).toEqual([expect.stringContaining('"about 2"')]);
});

import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { previewFiles } from './preview';

const preview = (files, options = {}) =>
  previewFiles(
    Object.entries(files).map(([name, content]) => ({ name, options, blob: new Blob([content]) })),
    unwatched,
  );

test('shows what was detected of each table', async () => {
  const [nodes, edges] = await preview({ n: 'name,id\nAl,1\n', e: 'To;From;Weight\n1;2\n2;3;4\n' });
  expect(nodes.detected).toMatchObject({ role: 'nodes', id: 2 });
  expect(edges).toMatchObject({
    input: 1,
    detected: {
      format: 'csv',
      encoding: 'utf-8',
      separator: ';',
      header: true,
      source: 2,
      target: 1,
      weight: 3,
    },
    columns: ['To', 'From', 'Weight'],
    rows: [
      ['1', '2', ''],
      ['2', '3', '4'],
    ],
    doubts: [],
  });
});

test('keeps the rows and the controls when a choice is wrong', async () => {
  const [{ error, rows, options }] = await preview({ a: '1 2\n' }, { source: 'from' });
  expect(error).toContain('no column "from"');
  expect(rows).toEqual([['1', '2']]);
  expect(options.find(({ name }) => name === 'source')?.choices).toHaveLength(2);
});

test('shows the first lines of other formats, and why a file cannot be read', async () => {
  const [xml, empty] = await preview({ a: '<graphml>\n<graph/></graphml>', b: '' });
  expect(xml).toMatchObject({ format: 'GraphML', lines: ['<graphml>', '<graph/></graphml>'] });
  expect(empty.error).toBe('b is empty.');
});

test.each([
  ['a b\nb c\n', /^$/],
  ['a,b,2\n', /^$/],
  ['1 2 1 1200000000\n', /^$/],
  ['when,from,to,note\n1,a,b,c\n', /^$/],
  ['2B,410,AER,2965,KZN\n2B,410,ASF,2966,KZN\n', /which of its 5 columns/],
  ['userId,movieId\n1,1\n', /two-mode/],
  [Buffer.from('Zo\xeb,b\n', 'latin1'), /windows-1252/],
])('doubts about %j match %s', async (text, expected) => {
  const [{ doubts }] = await preview({ a: text });
  expect(doubts.join()).toMatch(expected);
});

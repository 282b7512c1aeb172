import { expect, test } from 'vitest';
import { expectGraphOrClearError } from '@/test/damage';
import { openReaders } from '@/test/formats';

const readers = await openReaders();
const { read } = readers;

test('reads several targets and lone nodes', async () => {
  const { nodes, edges, warnings } = await read({ 'a.sif': 'a likes b c\nd\n\ne likes\n' });
  expect(nodes.map(({ id }) => id)).toEqual([...'abcde']);
  expect(edges).toEqual([...'bc'].map((target) => ({ source: 'a', target, interaction: 'likes' })));
  expect(warnings).toEqual(['a.sif: skipped 1 interaction without a target (line 4).']);
});

test('with tabs, names may hold spaces', async () => {
  expect((await read({ 'a.sif': 'a b\tis near\tc d\t\r\n' })).links).toEqual(['a b>c d']);
});

test('the content decides where it can', async () => {
  expect((await read({ 'a.txt': 'a pp b\nb pd c\n' })).links).toEqual(['a>b', 'b>c']);
  expect((await read({ 'a.sif': 'source,target\na,b\n' })).links).toEqual(['a>b']);
});

test('damage gives a graph, or an error that names the file', () =>
  expectGraphOrClearError(readers, { 'saved.sif': 'a\tpp\tb c\td\nd\tpd\ta\ne\n' }));

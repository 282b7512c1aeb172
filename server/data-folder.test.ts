import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { commandIn } from '@/test/command';
import { scratchFolder } from '@/test/scratch';
import { DataFolder } from './data-folder';

const { path } = commandIn(scratchFolder(), {
  'data/db/links.csv': 'links',
  'data/.hidden': '',
  'data-2/private.csv': '',
});
mkdirSync(path('data/db/empty'));
symlinkSync(path('data-2'), path('data/db/out'));
symlinkSync(path('data-2/private.csv'), path('data/db/out.csv'));
symlinkSync(path('data/.hidden'), path('data/db/shown.csv'));
symlinkSync('links.csv', path('data/db/alias.csv'));
const data = await DataFolder.open(path('data'));

test.each([
  '../data-2/private.csv',
  'db/../../data-2/private.csv',
  '..\\data-2\\private.csv',
  path('data-2/private.csv'),
  'db/out.csv',
  'db/out/private.csv',
  'db/out/missing.csv',
  'db/shown.csv',
  '.hidden',
  'db/links.csv\0',
])('neither reads nor writes %j', async (name) => {
  await expect(data.file(name)).rejects.toThrow('only the files in its data folder');
  await expect(data.destination(name)).rejects.toThrow('only the files in its data folder');
});

test('lists, reads and writes what is inside, through links too', async () => {
  expect((await data.list('db')).map(({ name }) => name)).toEqual(['alias.csv', 'empty', 'links.csv']);
  expect(await (await data.file('db/alias.csv')).blob.text()).toBe('links');
  expect(await data.destination('db/new.csv')).toBe(join(data.root, 'db/new.csv'));
  await expect(data.file('db/link.csv')).rejects.toThrow(/Did you mean .links\.csv/);
  await expect(data.destination('db/empty')).rejects.toThrow('not a plain file');
});

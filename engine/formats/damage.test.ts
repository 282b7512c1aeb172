import { gzipSync, zipSync } from 'fflate';
import { describe, test } from 'vitest';
import { expectGraphOrClearError } from '@/test/damage';
import { openReaders } from '@/test/formats';
import { savedFiles, storeDescribed } from '@/test/saved-graphs';
import { READERS } from './detect';

const readers = await openReaders();

const GRAPH = {
  ids: ['a "b"', 'é', '3'],
  edges: [
    [0, 1, 2],
    [1, 2, 3],
  ],
  directed: false,
  nodeColumns: [{ name: 'label', type: 'text', values: ['<&>', null, 'c'] }],
};

describe('damage gives a graph, or an error that names the file', () => {
  // A format that cannot write this graph damages a sample in its own test.
  test.each(READERS.filter((format) => format.write && !format.isOffered))('$title', async (format) => {
    await expectGraphOrClearError(
      readers,
      await savedFiles(await storeDescribed(readers.store, GRAPH), format),
    );
  });

  const table = Buffer.from('source,target\na,b\nb,c\n');
  const options = { mtime: new Date(2020, 0) };
  test('gzip', () => expectGraphOrClearError(readers, { 'saved.csv.gz': gzipSync(table, options) }));
  test('zip', () =>
    expectGraphOrClearError(readers, { 'saved.zip': zipSync({ 'saved.csv': table }, options) }));
});

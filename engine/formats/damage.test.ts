import fc from 'fast-check';
import { gunzipSync, gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError } from '@/engine/core/errors';
import { villageGrid } from '@/scripts/samples/village-grid';
import { archiveOf, CHAIN, POSES } from '@/test/factor-graphs';
import { openReaders } from '@/test/formats';
import { EFFORT, savedFiles, storeDescribed } from '@/test/saved-graphs';
import { READERS } from './detect';

const { read, store } = await openReaders();

const GRAPH = {
  ids: ['a "b"', 'é', '3'],
  edges: [
    [0, 1, 2],
    [1, 2, 3],
  ],
  directed: false,
  nodeColumns: [{ name: 'label', type: 'text', values: ['<&>', null, 'c'] }],
};

/** Files for the formats in which Weft cannot write that graph, by their id. */
const SAMPLES = {
  cim: { 'saved.rdf': villageGrid() },
  g2o: { 'saved.g2o': POSES },
  dfg: { 'saved.tar': gunzipSync(archiveOf(CHAIN)) },
  sif: { 'saved.sif': 'a\tpp\tb c\td\nd\tpd\ta\ne\n' },
  // The arc 0 → 1: in gamma codes, a degree of 1, a gap of +1, and a degree of 0.
  webgraph: {
    'saved.graph': Uint8Array.of(0b010_011_1_0),
    'saved.properties':
      'graphclass=it.unimi.dsi.webgraph.BVGraph\nversion=0\nnodes=2\narcs=1\nwindowsize=0\nminintervallength=0\nzetak=1\ncompressionflags=\n',
  },
};

const INSERTIONS = ['', '99999999999', '-1', '1e999', '\xff', ...'",\n \t#%*\'{}[]<>&\\\0'];
const damages = fc.record({
  file: fc.nat(),
  at: fc.integer({ min: 0, max: 1000 }),
  removed: fc.constantFrom(0, 1, 1, 7, Number.POSITIVE_INFINITY),
  inserted: fc.constantFrom(...INSERTIONS),
});

function damaged(files, { file, at, removed, inserted }) {
  const names = Object.keys(files);
  const name = names[file % names.length];
  const bytes = Buffer.from(files[name]);
  const start = Math.floor((bytes.length * at) / 1000);
  const pieces = [bytes.subarray(0, start), Buffer.from(inserted, 'latin1'), bytes.subarray(start + removed)];
  return { ...files, [name]: Buffer.concat(pieces) };
}

async function expectGraphOrClearError(files) {
  expect((await read(files)).edges.length).toBeGreaterThan(0);
  for (const damage of fc.sample(damages, { seed: 1, numRuns: 25 * EFFORT, unbiased: true })) {
    await read(damaged(files, damage)).catch((error) => {
      const context = `${JSON.stringify(damage)}: ${error.stack}`;
      expect(error, context).toBeInstanceOf(InputError);
      expect(error.message, context).toContain('saved');
    });
    await store.keepOnly(new Set());
  }
}

describe('damage gives a graph, or an error that names the file', () => {
  test.each(READERS)('$title', async (format) => {
    await expectGraphOrClearError(
      SAMPLES[format.id] ?? (await savedFiles(await storeDescribed(store, GRAPH), format)),
    );
  });

  const table = Buffer.from('source,target\na,b\nb,c\n');
  const options = { mtime: new Date(2020, 0) };
  test('gzip', () => expectGraphOrClearError({ 'saved.csv.gz': gzipSync(table, options) }));
  test('zip', () => expectGraphOrClearError({ 'saved.zip': zipSync({ 'saved.csv': table }, options) }));
});

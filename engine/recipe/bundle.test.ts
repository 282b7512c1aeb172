import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { isBundle, readBundle, writeBundle } from './bundle';
import { newRecipe } from './recipe';

const sha256 = (content) => createHash('sha256').update(content).digest('hex');
const hash = async (blob) => sha256(await blob.bytes());
const read = (bytes) => readBundle('a.weft', new Blob([bytes]), { hash });

async function bundleOf(...contents) {
  const sources = contents.map((content) => ({ name: '../Zoë.csv', sha256: sha256(content) }));
  const recipe = newRecipe({ sources: [...sources, { name: 'club', sample: 'karate-club' }] });
  const open = async (source) => new Blob([contents[recipe.sources.indexOf(source)]]);
  return { recipe, bytes: await buffer(writeBundle(recipe, open)) };
}

test('files of every kind come back, also through another zip reader', async () => {
  const random = new Random(1);
  const text = Array.from({ length: 500_000 }, (_, row) => `${row},${row % 977}\n`).join('');
  const contents = ['', text, text, new Uint8Array(100_000).map(() => random.bits())];
  const { recipe, bytes } = await bundleOf(...contents);
  const hashes = [...new Set(contents.map(sha256))];
  const opened = await read(bytes);
  expect(opened.recipe).toEqual(recipe);
  expect(await Promise.all([...opened.files.values()].map(hash))).toEqual(hashes);
  expect(Object.values(unzipSync(bytes)).slice(1).map(sha256)).toEqual(hashes);
  expect(bytes.length).toBeLessThan(text.length / 2);
  expect(await isBundle('renamed.zip', new Blob([bytes]))).toBe(true);
  expect(await isBundle('other.zip', new Blob([zipSync({ 'a.csv': strToU8('a,b') })]))).toBe(false);
});

test('a file that shrinks like a bomb is written so that it opens, and a bomb is refused', async () => {
  const { bytes } = await bundleOf(Buffer.alloc(60_000_000));
  expect((await read(bytes)).files.size).toBe(1);
  await expect(read(zipSync(unzipSync(bytes)))).rejects.toThrow('times its size');
});

const CONTENT = 'source,target\na,b\n';
const PATH = `files/${sha256(CONTENT)}`;
const MANIFEST = 'weft-bundle.json';

test.each([
  ['a swapped file', (all) => ({ ...all, [PATH]: strToU8('a,c') }), 'not the file that was saved'],
  ['a missing file', (all) => ({ [MANIFEST]: all[MANIFEST] }), 'is missing'],
  ['no manifest', (all) => ({ [PATH]: all[PATH] }), 'not a Weft bundle'],
  ['a broken manifest', () => ({ [MANIFEST]: strToU8('{') }), 'cannot be read'],
  ['an overlong manifest', () => ({ [MANIFEST]: new Uint8Array(9_000_000) }), 'larger than a recipe'],
  ['a later version', () => ({ [MANIFEST]: strToU8('{"version":2}') }), 'newer version'],
])('a bundle with %s is refused', async (_, change, message) => {
  const { bytes } = await bundleOf(CONTENT);
  await expect(read(zipSync(change(unzipSync(bytes))))).rejects.toThrow(message);
});

test('a bundle that was cut short says so', async () => {
  const { bytes } = await bundleOf(CONTENT);
  await expect(read(bytes.subarray(0, -30))).rejects.toThrow('cut short');
});

import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import { openReaders } from '@/test/formats';
import { unwrap } from './unwrap';

const { read } = await openReaders();
const EDGES = 'source,target\na,b\nb,c\n';
const LINKS = ['a>b', 'b>c'];

const zip = (files, level: 0 | 6 = 6) =>
  zipSync(Object.fromEntries(Object.keys(files).map((path) => [path, Buffer.from(files[path])])), { level });

async function contentOf(bytes) {
  const [{ blob }] = await unwrap([{ name: 'g', blob: new Blob([bytes]), options: {} }], unwatched);
  return blob.text();
}

function tar(files) {
  const blocks = Object.keys(files).flatMap((path) => {
    const data = Buffer.from(files[path]);
    const header = Buffer.alloc(512);
    header.write(path);
    header.write(data.length.toString(8).padStart(11, '0'), 124);
    header.write('        0', 148);
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(6, '0')}\0`,
      148,
    );
    return [header, data, Buffer.alloc(-data.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

test.each([
  ['g.csv.gz', gzipSync(EDGES)],
  ['no-extension', gzipSync(EDGES)],
  ['joined.gz', Buffer.concat([gzipSync(EDGES.slice(0, 16)), gzipSync(EDGES.slice(16))])],
  ['g.zip', zip({ 'g.csv': EDGES })],
  ['stored.zip', zip({ 'g.csv': EDGES }, 0)],
  ['g.tar', tar({ './g.csv': EDGES })],
  ['g.tgz', gzipSync(tar({ 'g.zip': zip({ 'g.csv.gz': gzipSync(EDGES) }) }))],
])('%s opens as what it holds', async (name, bytes) => {
  expect((await read({ [name]: bytes })).links).toEqual(LINKS);
});

test('several files make one graph under the same options, and the rest are named', async () => {
  const archive = zip({
    'study/edges.csv': EDGES,
    'study/nodes.csv': 'id,age\nz,3\na,4\nb,5\nc,6\n',
    'study/README.txt': 'x y\n',
    'study/photo': new Uint8Array(40),
    'study/.DS_Store': 'p q\n',
    '__MACOSX/study/._edges.csv': 'p q\n',
  });
  const graph = await read({ 's.zip': archive }, { directed: false });
  expect(graph).toMatchObject({ links: LINKS, directed: false });
  expect(graph.nodes[0]).toEqual({ id: 'z', age: 3 });
  expect(graph.notes).toContain('s.zip: left out 2 other files ("photo", "README.txt").');
});

test('a description beside a whole graph is not taken for edges', async () => {
  const graphml = '<graphml><graph><node id="a"/><edge source="a" target="a"/></graph></graphml>';
  const graph = await read({ 'k.zip': zip({ 'k.graphml': graphml, 'k.txt': 'Zachary 1977\n' }) });
  expect(graph.links).toEqual(['a>a']);
});

test.each([
  ['gzip', gzipSync(EDGES)],
  ['zip', zip({ 'g.csv': EDGES })],
  ['stored zip', zip({ 'g.csv': EDGES }, 0)],
])('a %s that is cut or changed anywhere is refused or unharmed', async (_, bytes) => {
  for (let at = 4; at < bytes.length; at++) {
    await expect(contentOf(bytes.subarray(0, at))).rejects.toThrow(/cut short or damaged/);
    const changed = Uint8Array.from(bytes, (byte, index) => (index === at ? byte ^ 4 : byte));
    const outcome = await contentOf(changed).catch((error) => error);
    if (!(outcome instanceof InputError)) expect(outcome).toBe(EDGES);
  }
});

test('members that are joined, empty or padded with zeros are read whole', async () => {
  for (const size of [0, 1, 256, 70_000]) {
    for (const level of [0, 6]) {
      const last = 'x'.repeat(size);
      const joined = Buffer.concat([gzipSync(EDGES), gzipSync(last, { level })]);
      expect(await contentOf(Buffer.concat([joined, Buffer.alloc(512)]))).toBe(EDGES + last);
      const cut = Buffer.concat([joined.subarray(0, -10), Buffer.alloc(512)]);
      await expect(contentOf(cut)).rejects.toThrow(/cut short or damaged/);
    }
  }
});

test('a name in a zip from DOS or Windows keeps its accents', async () => {
  const archive = Buffer.from(zip({ 'Z_rich.csv': EDGES }));
  archive[archive.lastIndexOf('_rich')] = 0x81;
  const [{ name }] = await unwrap([{ name: 'g', blob: new Blob([archive]), options: {} }], unwatched);
  expect(name).toBe('Zürich.csv');
});

test('a tar without its end is refused', async () => {
  const whole = tar({ 'a.csv': EDGES, 'b.csv': EDGES });
  for (const size of [520, 1024, 1300]) {
    await expect(read({ 'g.tar': whole.subarray(0, size) })).rejects.toThrow(/g.tar is cut short/);
  }
});

test('bombs are refused by what comes out of them, whatever they declare', async () => {
  const member = gzipSync(Buffer.alloc(2 ** 23));
  const bomb = Buffer.concat(Array(2000).fill(member));
  await expect(read({ 'b.gz': bomb })).rejects.toThrow(/b.gz unpacks to more than 300 times/);
  const many = zip(Object.fromEntries(Array.from({ length: 99 }, (_, index) => [`${index}.gz`, member])));
  await expect(read({ 'b.zip': many })).rejects.toThrow(/b.zip unpacks to more than 300 times/);
});

test('nesting stops at five, and an archive needs a graph', async () => {
  const nested = (depth) => (depth === 0 ? strToU8(EDGES) : gzipSync(nested(depth - 1)));
  expect((await read({ g: nested(5) })).links).toEqual(LINKS);
  await expect(read({ g: nested(6) })).rejects.toThrow(/too deep/);
  await expect(read({ 'g.zip': zip({ LICENSE: 'a b' }) })).rejects.toThrow(
    'holds no graph file, only "LICENSE"',
  );
});

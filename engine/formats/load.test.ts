import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Cancelled, InputError } from '@/engine/core/errors';
import { openReaders } from '@/test/formats';

const { read, store } = await openReaders();
const TEXT = 'source,target\nZoë,Œuf\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytes = (text) => Buffer.from(text, 'latin1');
const FILLER = `${'a'.repeat(500)},b\n`.repeat(2500);

test.each([
  ['UTF-8 with a mark', `\uFEFF${TEXT}`],
  ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['Windows-1252', bytes('source,target\nZo\xeb,\x8cuf\n')],
])('decodes %s', async (_, content) => {
  expect((await read({ a: content })).links).toEqual(['Zoë>Œuf']);
});

test('warns of ids that differ only in how an accent is stored', async () => {
  const { nodes, warnings } = await read({ a: `${TEXT}Œuf,Zoe\u0308\n` });
  expect(nodes).toHaveLength(3);
  expect(warnings.join()).toContain('1 id with accents stored in two ways, such as "Zoë"');
  expect((await read({ a: `${TEXT}Œuf,Zoe\n` })).warnings).toEqual([]);
});

test('warns when links that were read as one-way look like two-way ones', async () => {
  const upwards = Array.from({ length: 60 }, (_, node) => `${node} ${node + 1}\n`).join('');
  expect((await read({ a: upwards })).warnings.join()).toContain('go both ways');
  for (const text of [`${upwards}10 9\n`, `${upwards}a b\n`, `# directed\n${upwards}`, '1 2\n2 3\n']) {
    expect((await read({ a: text })).warnings).toEqual([]);
  }
});

test('tells Cyrillic from Western code pages', async () => {
  expect((await read({ a: bytes('from,to\n\xc8\xe2\xe0\xed,\xce\xeb\xff\n') })).links).toEqual(['Иван>Оля']);
});

test('changes to a code page after a megabyte of ASCII, and says so', async () => {
  const { links, warnings } = await read({ a: bytes(`source,target\n${FILLER}Zo\xeb,b\n`) });
  expect(links.at(-1)).toBe('Zoë>b');
  expect(warnings.join()).toContain('windows-1252');
});

test('refuses a file that mixes encodings, and leaves no table behind', async () => {
  const before = store.tableNames();
  const mixed = Buffer.concat([Buffer.from(TEXT + FILLER.repeat(2)), bytes('Zo\xeb,b\n')]);
  await expect(read({ 'a.csv': mixed })).rejects.toThrow('a.csv, line 5003: some bytes are not UTF-8');
  expect(store.tableNames()).toEqual(before);
});

test('goes by content, not by name', async () => {
  const xml = '<graphml><graph><edge source="a" target="b"/></graph></graphml>';
  expect((await read({ 'a.csv': xml })).links).toEqual(['a>b']);
  expect((await read({ 'a.graphml': 'a b\n' })).links).toEqual(['a>b']);
  await expect(read({ 'a.csv': bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR') })).rejects.toThrow(
    'a.csv is a PNG image',
  );
});

test('keeps only the tables of the graph', async () => {
  const before = store.tableNames();
  const { graph } = await read({ a: 'id,x\n1,2\n', b: 'from,to,w\n1,1,3\n', c: 'from,to\n1,1\n' });
  expect(store.tableNames()).toEqual(new Set([...before, ...graph.tables()]));
});

test('stops when cancelled', async () => {
  const controller = new AbortController();
  const job = { signal: controller.signal, progress: () => controller.abort() };
  await expect(read({ a: `from,to\n${FILLER}` }, {}, job)).rejects.toThrow(Cancelled);
});

test.each([
  'source,target,w\n"a ""b""",c,1.5\nc,d,2\n',
  "# undirected\n1 2 {'w': [1, 2]}\n2 3 {}\n",
  ',A,B\nA,0,1\nB,2,0\n',
  '<graphml><key id="k" attr.type="int"/><graph><node id="a"><data key="k">1</data></node></graph></graphml>',
])('gives a graph or a clear error for any damage to %j', async (text) => {
  const position = fc.nat(text.length);
  const insertion = fc.constantFrom('', ...'",\n\r \t#\'{<\\\0');
  const property = fc.asyncProperty(position, position, insertion, async (from, to, inserted) => {
    const damaged = text.slice(0, from) + inserted + text.slice(to);
    await read({ 'damaged.txt': damaged }).catch((error) => {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toContain('damaged.txt');
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

import { describe, expect, test } from 'vitest';
import { openReaders } from '@/test/formats';

const { read } = await openReaders();
const readText = (text) => read({ 'g.csv': text });

describe('the same graph, however it is saved', () => {
  test.each([
    ['commas', 'source,target,weight\nAl B,Cy,1.5\nCy,Di,2\n'],
    ['semicolons and decimal commas', 'Source;Target;WEIGHT\r\nAl B;Cy;1,5\r\nCy;Di;2'],
    ['tabs and old Mac line ends', 'from\tto\tweight\rAl B\tCy\t1.5\rCy\tDi\t2\r'],
    ['bars and padding', 'src | dst | weight\n Al B | Cy | 1.5\nCy | "Di" | 2\n'],
    ['spaces', '"Al B"  Cy 1.5\n Cy\tDi 2 # last\n'],
    ['a sep line', 'sep=:\nsource:target:weight\nAl B:Cy:1.5\nCy:Di:2\n'],
    [
      'a title, gaps and trailing separators',
      'Survey,,,\n,,,\nsource,target,weight,\nAl B,Cy,1.5,\n\nCy,Di,2,\n',
    ],
    ['single quotes', "'vertex1';'vertex2';'weight'\n'Al B';'Cy';'1.5'\n'Cy';'Di';'2'\n"],
    ['other column order', 'weight,Target ID,Source ID\n1.5,Cy,Al B\n2,Di,Cy\n'],
    ['unknown names', 'who,whom,weight\nAl B,Cy,1.5\nCy,Di,2\n'],
    ['no header', 'Al B,Cy,1.5\nCy,Di,2\n'],
    ['no header, semicolons', 'Al B;Cy;1,5\nCy;Di;2,0\n'],
    ['comments', '% a\n// b\n"Al B" Cy 1.5\n# c, d\nCy Di 2\n'],
    ['a header in a comment', '# weight,source,target\n1.5,Al B,Cy\n2,Cy,Di\n'],
    ['dictionaries', `"Al B" Cy {'weight': 1.5}\nCy Di {'weight': 2}\n`],
  ])('%s', async (_, text) => {
    expect((await readText(text)).edges).toEqual([
      { source: 'Al B', target: 'Cy', weight: 1.5 },
      { source: 'Cy', target: 'Di', weight: 2 },
    ]);
  });
});

test.each([
  ['007,7\n1e3,NA\nnull,12345678901234567890\n', ['007>7', '1e3>NA', 'null>12345678901234567890']],
  ['a,b\nb,c\n', ['a>b', 'b>c']],
  ['node1,node2\nnode3,node4\n', ['node1>node2', 'node3>node4']],
  ['node1,node2\nAl,Bo\n', ['Al>Bo']],
  ['person,friend\nAl,Bo\n', ['Al>Bo']],
  ['came,from\nfrom,to\nto,go\n', ['came>from', 'from>to', 'to>go']],
  ['source,target\n#tag,%x\n/a,b\n', ['#tag>%x', '/a>b']],
  ['/wiki/A /wiki/B\n/wiki/B /wiki/C\n', ['/wiki/A>/wiki/B', '/wiki/B>/wiki/C']],
  ['source,target\n"Weird" Al,5" nail\n" x ","a\nb"\n', ['"Weird" Al>5" nail', ' x >a\nb']],
  ['source,target\n"say \\"hi\\" now",b\n', ['say "hi" now>b']],
  ["source,target\n't Hooft,O'Neil\n", ["'t Hooft>O'Neil"]],
  ['1,2,x|y\n2,3,y|z\n', ['1>2', '2>3']],
  ['1 2 0,5\n2 3 1,5\n', ['1>2', '2>3']],
  ['Al B\tCy D\nCy D\tEd F\n', ['Al B>Cy D', 'Cy D>Ed F']],
  [',who,whom\n0,Al,Bo\n1,Bo,Cy\n', ['Al>Bo', 'Bo>Cy']],
  [',A,B\nA,0,2\nB,0.5,0\n', ['A>B', 'B>A']],
])('finds the edges of %j', async (text, links) => {
  expect((await readText(text)).links).toEqual(links);
});

test.each([
  ['# Undirected graph\n1 2\n', false],
  ['# Directed graph\n# made of undirected edges\n1 2\n', true],
  ['% sym unweighted\n1 2\n', false],
  ['% asym unweighted\n1 2\n', true],
  ['# directed: false\n1 2\n', false],
  ['Source,Target,Type\n1,2,Undirected\n', false],
])('takes the direction that %j states', async (text, directed) => {
  const loaded = await readText(text);
  expect(loaded.directed).toBe(directed);
  expect(loaded.notes.join()).not.toContain('does not say');
});

test('gives undirected edges a twin in a mixed table, unless direction is turned off', async () => {
  const files = { 'g.csv': 'Source,Target,Type,w\na,b,Undirected,1\nb,c,Directed,2\nc,c,Undirected,3\n' };
  const mixed = await read(files);
  expect(mixed.links).toEqual(['a>b', 'b>c', 'c>c', 'b>a']);
  expect(mixed.edges.map(({ w }) => w)).toEqual([1, 2, 3, 1]);
  expect(await read(files, { directed: false })).toMatchObject({
    directed: false,
    links: ['a>b', 'b>c', 'c>c'],
  });
});

test('warns of skipped and overlong rows by their physical lines', async () => {
  const { edges, warnings } = await readText('source,target\n"a\nb",c\n\nd,\n,e\nf,g,extra\n');
  expect(edges.map((edge) => edge.column_3)).toEqual([null, 'extra']);
  expect(warnings).toEqual([
    'g.csv: skipped 2 rows without a source or a target (lines 5, 6).',
    'g.csv: added columns for 1 row longer than the header (line 7).',
  ]);
});

test('keeps order across many pieces and blocks', async () => {
  const note = `"${'é'.repeat(100)}\r\n"`;
  const rows = Array.from(
    { length: 45_000 },
    (_, row) => `${(row * 7919) % 5003},${row % 11},${note},${row}\r\n`,
  );
  const { edges, warnings } = await readText(`source,target,note,row\r\n${rows.join('')}x,\r\n`);
  expect(edges).toHaveLength(45_000);
  expect(edges.every((edge, row) => edge.row === row && edge.source === String((row * 7919) % 5003))).toBe(
    true,
  );
  expect(new Set(edges.map((edge) => edge.note)).size).toBe(1);
  expect(warnings.join()).toContain('line 90002');
});

test.each([
  ['', 'g.csv is empty.'],
  ['# only a comment\n', 'g.csv has no rows of data.'],
  ['source,target\na,b\n"c,d\ne,f\n', 'g.csv, line 3: a quote is never closed.'],
  ['apples\npears\n', 'only one column'],
  ['Dear all,\n\nthe meeting is moved to Monday.\nPlease bring your notes, and a pen.\n', 'not a table'],
  ['This is not a graph\n', 'prose'],
  ['<html>\n<body>Not found</body></html>', 'in no format'],
])('refuses %j', async (text, message) => {
  await expect(readText(text)).rejects.toThrow(message);
});

test('skips a header that comes again', async () => {
  const { edges, warnings } = await readText('from,to,w\na,b,1\nfrom,to,w\nb,c,2\n');
  expect(edges.map(({ w }) => w)).toEqual([1, 2]);
  expect(warnings).toEqual(['g.csv: skipped 1 repeat of the header (line 3).']);
});

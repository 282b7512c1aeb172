import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { storeGraph } from '@/engine/store/graph';
import { openReaders, writtenBytes } from '@/test/formats';

const { read, store } = await openReaders();

/** A cell is text, a number, or its own XML. */
function cellXml(cell) {
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
}

function workbook(sheets) {
  const names = Object.keys(sheets);
  const link = (id, kind) => `<Relationship Id="${id}" Type="x/${kind}" Target="${id}.xml"/>`;
  const parts = {
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': `<workbook>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join('')}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<r>${link('text', 'sharedStrings')}${link('looks', 'styles')}${names.map((name) => link(name, 'worksheet')).join('')}</r>`,
    'xl/text.xml': '<sst><si><r><t>To</t></r><r><t>kyo </t></r><rPh><t>guide</t></rPh></si></sst>',
    'xl/looks.xml': `<s><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode="0.0 &quot;days&quot;"/>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></s>`,
  };
  for (const name of names) {
    const rows = sheets[name].map((cells) => `<row>${cells.map(cellXml).join('')}</row>`);
    parts[`xl/${name}.xml`] = `<worksheet>${rows.join('')}</worksheet>`;
  }
  return {
    'b.xlsx': zipSync(Object.fromEntries(Object.keys(parts).map((path) => [path, strToU8(parts[path])]))),
  };
}

test('cells are read as they are shown, wherever the table starts', async () => {
  const { edges } = await read(
    workbook({
      Sheet1: [
        ['<c r="B1"/>', 'From', 'To', 'day', 'gap', 'ok', 'weight'],
        [
          '<c r="C2" t="s"><v>0</v></c>',
          '<c s="2"><v>7</v></c>',
          '<c s="1"><v>45351</v></c>',
          '<c r="G2" t="b"><v>1</v></c>',
          '<c s="3"><f>1+0.1</f><v>1.1000000000000001</v></c>',
        ],
      ],
    }),
  );
  expect(edges).toEqual([
    { source: 'Tokyo', target: '007', day: '2024-02-29', gap: null, ok: true, weight: 1.1 },
  ]);
});

test('sheets of nodes and edges make one graph, unless one is chosen', async () => {
  const book = workbook({
    About: [['Our survey']],
    People: [
      ['Id', 'age'],
      ['z', 3],
      ['a', 4],
      ['b', 5],
    ],
    Now: [
      ['source', 'target'],
      ['a', 'b'],
    ],
    Before: [
      ['source', 'target'],
      ['b', 'z'],
    ],
  });
  expect(await read(book)).toMatchObject({
    links: ['a>b'],
    nodes: [{ id: 'z', age: 3 }, { id: 'a' }, { id: 'b' }],
    warnings: [expect.stringContaining('left out "About", "Before"')],
  });
  for (const sheet of ['before', 4]) expect((await read(book, { sheet })).links).toEqual(['b>z']);
  await expect(read(book, { sheet: 'Later' })).rejects.toThrow('has no sheet "Later". It has "About"');
});

test('a labelled matrix is a graph', async () => {
  const book = workbook({
    M: [
      ['', 'a', 'b'],
      ['a', 0, 2],
      ['b', 0, 0],
    ],
  });
  expect((await read(book)).edges).toEqual([{ source: 'a', target: 'b', weight: 2 }]);
});

test('a written workbook holds the whole graph, the named table first, and no formula', async () => {
  const original = await read(
    { 'g.csv': 'source,target,weight,ok\n=1+1," 007",-2.5,true\n_x0041_,"<a>\r\n\x0b",,false\n' },
    { directed: false },
  );
  const bytes = await writtenBytes(original.graph, 'edges.xlsx');
  const { nodes, edges } = original;
  expect(await read({ 'edges.xlsx': bytes })).toMatchObject({ nodes, edges, directed: false, warnings: [] });
  const first = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  expect(first).toContain('<c r="A2" t="inlineStr"><is><t xml:space="preserve">=1+1<');
  expect(first).toContain('<c r="C2"><v>-2.5</v>');
});

test('a table too long for a sheet is refused if it was asked for, and else replaced by a note', async () => {
  const ends = new Int32Array(2 ** 20);
  const graph = await storeGraph(store, {
    edges: { nodeCount: 1, directed: true, sources: ends, targets: ends },
  });
  await expect(writtenBytes(graph, 'edges.xlsx')).rejects.toThrow('A sheet holds 1,048,575 rows');
  const parts = unzipSync(await writtenBytes(graph, 'nodes.xlsx'));
  expect(strFromU8(parts['xl/worksheets/sheet2.xml'])).toContain('this graph has 1,048,576 edges');
});

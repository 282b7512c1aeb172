import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { loadGraph } from '@/engine/formats/load';
import { LOOKS_UNDIRECTED } from '@/engine/store/wording';
import { openReaders } from '@/test/formats';
import { IdTable } from './id-table';

const { read, store } = await openReaders();

const LOOK_ALIKES = ['7', '007', '+7', '7.0', '0', '-0', ' ', '\uFEFF7', '\\N', 'NULL', '"', '\r'];
const LONG = ['1234567', '12345678', '012345678', '12345678901234567890', '12345678901234567891'];
const ids = fc.oneof(
  fc.constantFrom(...LOOK_ALIKES, ...LONG),
  fc.nat(30).map(String),
  fc.string({ unit: fc.constantFrom(...'a,\n é😀#'), minLength: 1, maxLength: 9 }),
);
const cell = (text) => (/^[\w+.-]*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`);
const OPTIONS = { separator: ',', quote: '"', header: true };

/** With a second file, ends are staged as text and numbered by SQL. */
const readBySql = (text, options) => read({ 'g.csv': text, 'none.csv': 'source,target\n' }, options);

test('numbers ends as SQL does: as written, in order of first appearance, and in line with attributes', async () => {
  const rows = fc.array(fc.tuple(ids, ids, fc.constantFrom('', '', '', '1', '2.5')), {
    minLength: 1,
    size: 'medium',
  });
  const headers = fc.constantFrom('source,target', 'target,source', 'source,target,column_3');
  const property = fc.asyncProperty(headers, rows, async (header, edges) => {
    const text = `${header}\n1,2\n${edges.map((row) => row.map(cell).join()).join('\n')}`;
    const [alone, bySql] = [await read({ 'g.csv': text }, OPTIONS), await readBySql(text, OPTIONS)];
    const ends = [['1', '2'], ...edges].flatMap(([one, other]) =>
      header[0] === 's' ? [one, other] : [other, one],
    );
    // As bytes, since the client library drops a leading byte-order mark.
    const stored = await store.database.rows(`SELECT lower(hex(id)) AS hex FROM ${alone.graph.ids.table}`);
    expect(stored).toEqual([...new Set(ends)].map((id) => ({ hex: Buffer.from(id).toString('hex') })));
    expect(alone.edges).toEqual(bySql.edges);
    expect(alone.graph.topology.edges).toEqual(bySql.graph.topology.edges);
    await store.keepOnly(new Set());
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
}, 60_000);

test.each([
  ['with the same FNV-1a hash', ['costarring.org', 'liquid.org', 'declinate.org', 'macallums.org']],
  ['that differ only in leading zero bytes', [1, 2, 4, 5, 7, 8, 9].map((length) => '\0'.repeat(length))],
])('tells apart ids %s', (_, distinct) => {
  let end = 0;
  const twice = [...distinct, ...distinct];
  const bounds = Int32Array.from(
    twice.flatMap((id) => {
      end += id.length;
      return [end - id.length, end];
    }),
  );
  const numbers = new Int32Array(twice.length);
  new IdTable().number(Buffer.from(twice.join('')), bounds, numbers);
  expect([...numbers]).toEqual([...distinct.keys(), ...distinct.keys()]);
});

test('keeps a value on its edge after several pieces of bare ends', async () => {
  const count = 2 ** 19 - 1;
  const lines = Array.from({ length: count }, (_, edge) => `${edge},${edge + 1}\n`);
  const text = `source,target\n${lines.join('')}${count},last,5\n`;
  const { graph } = await loadGraph(
    [{ name: 'g.csv', blob: new Blob([text]), options: {} }],
    store,
    unwatched,
  );
  const { sources, targets } = graph.topology.edges;
  expect(sources.length).toBe(count + 1);
  expect(sources.every((source, edge) => source === edge && targets[edge] === edge + 1)).toBe(true);
  const { table, field } = graph.columns.edges[0];
  expect(
    await store.database.rows(
      `SELECT source, id, ${field} AS value FROM ${graph.ends} e JOIN ${table} a ON a.rowid = e.rowid
       JOIN ${graph.ids.table} n ON n.rowid = target WHERE ${field} IS NOT NULL`,
    ),
  ).toEqual([{ source: count, id: 'last', value: 5 }]);
}, 60_000);

test.each([
  ['9007199254740992,9007199254740993', true],
  ['-5,4294967296', true],
  ['4294967296,4294967295', false],
  ['3,3', false],
  ['1,x', false],
])('with %s, whether all edges run upwards is %s', async (last, isUpward) => {
  const text = `source,target\n${Array.from({ length: 60 }, (_, at) => `${at},${at + 9}\n`).join('')}${last}`;
  for (const { warnings } of [await read({ 'g.csv': text }), await readBySql(text)]) {
    expect(warnings.includes(LOOKS_UNDIRECTED)).toBe(isUpward);
  }
});

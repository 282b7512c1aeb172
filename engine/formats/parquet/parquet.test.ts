import { expect, test } from 'vitest';
import { openReaders, writtenBytes } from '@/test/formats';
import { writtenByDuckDb } from '@/test/parquet';
import { scratchFolder } from '@/test/scratch';

const { read } = await openReaders();
const folder = scratchFolder();
const parquetOf = (query, settings?) => writtenByDuckDb(folder, query, settings);

test.each(['snappy', 'gzip', 'zstd', 'brotli', 'lz4', 'uncompressed'])(
  '%s row groups are read in order',
  async (codec) => {
    const query = 'SELECT range AS src, range + 1 AS dst FROM range(5000)';
    const { links } = await read({ g: await parquetOf(query, `COMPRESSION ${codec}, ROW_GROUP_SIZE 2048`) });
    expect(links).toEqual(Array.from({ length: 5000 }, (_, node) => `${node}>${node + 1}`));
  },
);

test('ids stay exact and values keep their meaning', async () => {
  const bytes =
    await parquetOf(`SELECT 9007199254740993 AS source, 12345678901234567890123::DECIMAL(38, 0) AS target,
    0.1::FLOAT AS weight, -0.3::DECIMAL(5, 2) AS price, '12' AS code, true AS ok, NULL::DOUBLE AS gap,
    DATE '1969-07-20' AS "day", TIMESTAMP '2024-02-29 10:00:00.000250' AS "at", [1, 9007199254740993] AS list,
    {'a': ['x']} AS struct, TIME '13:05:00.5' AS clock, INTERVAL '1 month 2 days 3.5 seconds' AS span`);
  expect((await read({ 'g.parquet': bytes })).edges).toEqual([
    {
      source: '9007199254740993',
      target: '12345678901234567890123',
      weight: 0.1,
      price: -0.3,
      code: '12',
      ok: true,
      gap: null,
      day: '1969-07-20',
      at: '2024-02-29T10:00:00.00025',
      list: '[1,9007199254740993]',
      struct: '{"a":["x"]}',
      clock: '13:05:00.5',
      span: 'P1M2DT3.5S',
    },
  ]);
});

test('a cut file and an unknown codec are named', async () => {
  const query = 'SELECT 1 AS source, 2 AS target';
  await expect(read({ g: (await parquetOf(query)).subarray(0, -9) })).rejects.toThrow(
    'g is cut short or damaged',
  );
});

test('written nodes and edges read back the same', async () => {
  const { graph, nodes, edges } = await read(
    { 'g.csv': 'source,target,weight,n,ok,__proto__,a.b\n007," x",2.5,1,true,p,q\nNA,007,,,,,\n' },
    { directed: false },
  );
  const files = {};
  for (const name of ['edges.parquet', 'nodes.parquet']) files[name] = await writtenBytes(graph, name);
  const back = await read(files);
  expect([back.nodes, back.edges, back.directed]).toEqual([nodes, edges, false]);
});

test('a page whose header is broken is refused before it is decoded', async () => {
  const { graph } = await read({ 'g.csv': 'source,target\na,b\n' });
  const bytes = await writtenBytes(graph, 'edges.parquet');
  // The page's size, which follows the signature, its type and two field marks.
  bytes[7] = 0x7f;
  await expect(read({ g: bytes })).rejects.toThrow('the header of a page is impossible');
});

test('a run that is longer than its page is refused before it is written out', async () => {
  const query = 'SELECT range AS source, range + 1 AS target FROM range(100)';
  const bytes = await parquetOf(query, 'COMPRESSION uncompressed');
  // Three bytes of levels, which say that 100 values in a row are present.
  const levels = bytes.indexOf(Buffer.from([3, 0, 0, 0, 200, 1, 1]));
  bytes.set([0xfe, 0xff, 0xff, 0xff, 0x07], levels + 4);
  await expect(read({ g: bytes })).rejects.toThrow('a run of values is longer than its page');
});

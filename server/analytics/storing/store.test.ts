import { once } from 'node:events';
import { chmodSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parquetReadObjects } from 'hyparquet';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { afterAll, expect, test } from 'vitest';
import { range } from '@/test/graphs';
import { scratchFolder } from '@/test/scratch';
import { startServer } from '@/test/server';

const scratch = scratchFolder();
const BORN = new Date('2001-02-03T04:05:06Z');
const GRAPH = {
  'db/people.csv': '_key;zip;note\nb;007;"x;y"\na;1.50;\n',
  'db/knows.csv': '_from,_to\na,b\n',
};
const UNFIT = {
  'titled.csv': 'Report of May\n\nid,x\nq,1\nr,2\n',
  'keyed.csv': '_key\na\n',
  'bare.csv': 'x,y\n1,2\n',
};

const server = await startServer(scratch, {
  ...GRAPH,
  ...Object.fromEntries(Object.entries(UNFIT).map(([name, text]) => [`db/${name}`, text])),
  'db/old.csv': 'id,hops,kept\nother/z,9,1\npeople/a,9,2\n',
  'db/copy.jsonl': '{"_key":"a","big":12345678901234567890,"nested":{"list":[1,"2"]},"none":null}\n',
  'db/typed.parquet': new Uint8Array(
    parquetWriteBuffer({
      columnData: [
        { name: 'id', data: ['people/a'], type: 'STRING' },
        { name: 'born', data: [BORN], type: 'TIMESTAMP' },
        { name: 'hops', data: ['many'], type: 'STRING' },
      ],
    }),
  ),
});
afterAll(() => server.stop());

/** Gives a request that stores the hops from a: 1 for b, 0 for a. */
async function hopsOn({ run }) {
  const { graph_id } = await run('/v1/loaddata', {
    database: 'db',
    vertex_collections: ['people'],
    edge_collections: ['knows'],
  });
  const { job_id } = await run('/v1/single_source_shortest_path', { graph_id, source_vertex: 'people/a' });
  return { database: 'db', job_ids: [job_id], attribute_names: ['hops'] };
}

const hops = await hopsOn(server);
const store = async (request) =>
  (await server.run('/v1/storeresults', { ...hops, ...request })).error_message;
const read = (name) => readFileSync(server.path(`db/${name}`), 'utf8');

test('updates the rows that it has results for, and keeps all else', async () => {
  chmodSync(server.path('db/old.csv'), 0o600);
  expect(await store({ target_collection: 'old' })).toBe('');
  expect(read('old.csv')).toBe('id,hops,kept\nother/z,9,1\npeople/a,0,2\npeople/b,1,\n');
  expect(statSync(server.path('db/old.csv')).mode & 0o777).toBe(0o600);
});

test('writes back into the collection that the vertices came from', async () => {
  expect(await store({ target_collection: 'people' })).toBe('');
  expect(read('people.csv')).toBe('_key;zip;note;hops\nb;007;"x;y";1\na;1.50;;0\n');
});

test('does not take the id attribute of vertices for their id', async () => {
  writeFileSync(server.path('db/staff.csv'), '_key,id\na,people/b\n');
  expect(await store({ vertex_collections: { people: 'staff' } })).toBe('');
  expect(read('staff.csv')).toBe('_key,id,hops\na,people/b,0\nb,,1\n');
});

test('follows vertex_collections, and keeps JSON values as they are', async () => {
  expect(await store({ vertex_collections: { people: 'copy' } })).toBe('');
  expect(read('copy.jsonl')).toBe(
    '{"_key":"a","big":12345678901234567890,"nested":{"list":[1,"2"]},"none":null,"hops":0}\n{"_key":"b","hops":1}\n',
  );
});

test("keeps Parquet's types, and loads it again", async () => {
  expect(await store({ target_collection: 'typed' })).toBe('');
  const file = new Uint8Array(readFileSync(server.path('db/typed.parquet'))).buffer;
  expect(await parquetReadObjects({ file })).toEqual([
    { id: 'people/a', born: BORN, hops: 0n },
    { id: 'people/b', born: null, hops: 1n },
  ]);
  const vertex_query = 'SELECT id AS _id FROM typed WHERE hops = 1';
  const { graph_id } = await server.run('/v1/loaddataaql', { database: 'db', vertex_query });
  expect((await server.ask('GET', `/v1/graphs/${graph_id}`)).body.graph.number_of_vertices).toBe(1);
});

test('stores that come at once all reach the same collection', async () => {
  const names = range(8).map((at) => `hops${at}`);
  await Promise.all(names.map((name) => store({ target_collection: 'shared', attribute_names: [name] })));
  expect(read('shared.csv').split('\n')[0].split(',').sort()).toEqual([...names, 'id']);
});

test.each(Object.entries(UNFIT))('leaves %s as it is', async (name, text) => {
  expect(await store({ target_collection: name })).toContain(name);
  expect(read(name)).toBe(text);
});

test('writes nothing outside the data folder', async () => {
  const outside = join(scratch, 'outside.csv');
  writeFileSync(outside, 'id\n');
  symlinkSync(outside, server.path('db/link.csv'));
  expect(await store({ target_collection: 'link' })).toMatch(/only the files in its data folder/);
  expect(await store({ target_collection: '../../outside' })).toMatch(/not a plain name/);
  expect(await store({ database: '..', target_collection: 'outside' })).toMatch(
    /only the files in its data folder/,
  );
  expect(readFileSync(outside, 'utf8')).toBe('id\n');
});

test('killing the server in the middle of a store leaves the old collection whole', async () => {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  // The store hangs once the header of the new collection is on disk, and calls this test.
  const hook = join(scratch, 'hang.mjs');
  writeFileSync(
    hook,
    `import files from 'node:fs/promises';
    import { syncBuiltinESMExports } from 'node:module';
    import { connect } from 'node:net';
    const { writeFile } = files;
    async function* hanging(pieces) {
      yield (await pieces.next()).value;
      connect(${listener.address().port}, '127.0.0.1');
      await new Promise(() => {});
    }
    files.writeFile = (path, data, options) => writeFile(path, data.next ? hanging(data) : data, options);
    syncBuiltinESMExports();`,
  );
  const old = 'id,hops\npeople/a,7\n';
  const doomed = await startServer(scratch, { ...GRAPH, 'db/old.csv': old }, [], {
    NODE_OPTIONS: `--import ${pathToFileURL(hook)}`,
  });
  const called = once(listener, 'connection');
  await doomed.ask('POST', '/v1/storeresults', { ...(await hopsOn(doomed)), target_collection: 'old' });
  const [writer] = await called;
  const writerGone = once(writer.resume(), 'close');
  await doomed.stop('SIGKILL');
  await writerGone;
  listener.close();
  expect(readFileSync(doomed.path('db/old.csv'), 'utf8')).toBe(old);
});

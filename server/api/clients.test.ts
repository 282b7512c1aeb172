import { readFileSync } from 'node:fs';
import { csvParse } from 'd3-dsv';
import { afterAll, expect, test } from 'vitest';
import { range } from '@/test/graphs';
import { scratchFolder } from '@/test/scratch';
import { startServer } from '@/test/server';

const CLIENTS = 50;
const vertex = (index) => `v/${index % CLIENTS}`;
const ring = `_from,_to\n${range(CLIENTS)
  .map((index) => `${vertex(index)},${vertex(index + 1)}\n`)
  .join('')}`;
const server = await startServer(
  scratchFolder(),
  { 'db/ring.csv': ring, 'db/v.csv': `_key\n${range(CLIENTS).join('\n')}\n` },
  ['--threads', '1'],
);
afterAll(() => server.stop());

test('50 clients at once compute and store into one collection, and no job or value is lost', async () => {
  const database = 'db';
  const loading = { database, vertex_collections: ['v'], edge_collections: ['ring'] };
  const loads = await Promise.all(range(2).map(() => server.run('/v1/loaddata', loading)));

  async function client(index) {
    const { graph_id } = loads[index % loads.length];
    const paths = await server.run('/v1/single_source_shortest_path', {
      graph_id,
      source_vertex: vertex(index),
    });
    const storing = {
      database,
      target_collection: 'hops',
      job_ids: [paths.job_id],
      attribute_names: [`from_${index}`],
    };
    return [paths, await server.run('/v1/storeresults', storing)];
  }
  const jobs = [...loads, ...(await Promise.all(range(CLIENTS).map(client))).flat()];

  expect(jobs.filter(({ error }) => error)).toEqual([]);
  expect((await server.ask('GET', '/v1/jobs')).body).toEqual(jobs.sort((a, b) => a.job_id - b.job_id));
  const rows = csvParse(readFileSync(server.path('db/hops.csv'), 'utf8'));
  const hops = rows.map((row) => range(CLIENTS).map((from) => Number(row[`from_${from}`])));
  expect(hops).toEqual(
    range(CLIENTS).map((to) => range(CLIENTS).map((from) => (to - from + CLIENTS) % CLIENTS)),
  );
});

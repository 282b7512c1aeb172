import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { csvParse } from 'd3-dsv';
import { afterAll, expect, test } from 'vitest';
import { range, total } from '@/test/graphs';
import { scratchFolder } from '@/test/scratch';
import { startServer } from '@/test/server';

// A cycle a→b→c→a with a tail c→d→x, a pair e→y, and f alone.
const IDS = [...'abcdef'].map((key) => `people/${key}`).concat('firms/x', 'firms/y');
const ARCS = [
  [0, 1],
  [1, 2],
  [2, 0],
  [2, 3],
  [3, 6],
  [4, 7],
];
const SEEDS = [2, 0, 1, undefined, 0.5, 0, 3, undefined];

const server = await startServer(scratchFolder(), {
  'shop/people.csv':
    '_key,team,age,seed,id\na,10,30,2,one\nb,9,41,0,two\nc,10,25,1,three\nd,9,-1,,four\ne,007,52,0.5,five\nf,,19,0,six\n',
  'shop/firms.jsonl': '{"_id":"firms/x","team":["p","q"],"seed":3}\n\n{"_key":"y","team":""}',
  'shop/knows.tsv.gz': gzipSync(
    '_from\t_to\npeople/a\tpeople/b\npeople/b\tpeople/c\npeople/c\tpeople/a\npeople/c\tpeople/d\n',
  ),
  'shop/works.json':
    '[{"_from":"people/d","_to":"firms/x"},{"_from":"people/e","_to":"firms/y"},{"_to":"firms/y"}]',
  'shop/pair.dot': 'graph { 10 -- 5; 9 -- 5; 5 [color=red] }',
  'private/secret.csv': '_key\nhidden\n',
});
afterAll(() => server.stop());

const database = 'shop';
const collections = {
  database,
  vertex_collections: ['people', 'firms'],
  edge_collections: ['knows', 'works'],
};
let stores = 0;

const load = await server.run('/v1/loaddata', {
  ...collections,
  vertex_attributes: ['team', 'seed', 'id', '_key'],
  vertex_attribute_types: ['string', 'float'],
  parallelism: 4,
});

async function compute(route, request = {}) {
  const job = await server.run(`/v1/${route}`, { graph_id: load.graph_id, ...request });
  expect(job.error_message).toBe('');
  return job;
}

/** The documents that storing a job's result gives. */
async function stored({ job_id }) {
  const target_collection = `result-${stores++}.json`;
  const job = await server.run('/v1/storeresults', {
    database,
    target_collection,
    job_ids: [job_id],
    attribute_names: ['value'],
  });
  expect(job).toMatchObject({ error_message: '', comp_type: 'Store Operation' });
  return JSON.parse(readFileSync(server.path(`shop/${target_collection}`), 'utf8'));
}

const values = async (route, request) =>
  (await stored(await compute(route, request))).map(({ value }) => value);
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 8));
const idsAt = (...nodes) => nodes.map((node) => IDS[node]);

/** Rounds of PageRank as the API defines it, where sinks spread over all. */
function walk(arcs, teleport, start, rounds) {
  const out = (node) => arcs.filter(([source]) => source === node).length;
  let ranks = start;
  for (const _ of range(rounds)) {
    const sunk = total(ranks.filter((_, node) => out(node) === 0)) / ranks.length;
    const pulled = (node) =>
      total(arcs.filter(([, to]) => to === node).map(([from]) => ranks[from] / out(from)));
    ranks = teleport.map((share, node) => 0.15 * share + 0.85 * (pulled(node) + sunk));
  }
  return ranks;
}

test('loads collections of several formats, and says what it skipped', async () => {
  expect(load).toMatchObject({
    error: false,
    comp_type: '',
    warnings: [expect.stringMatching(/works.json: skipped 1 row/)],
  });
  const { graph } = (await server.ask('GET', `/v1/graphs/${load.graph_id}`)).body;
  expect(graph).toMatchObject({ number_of_vertices: 8, number_of_edges: 6, memory_usage: load.memory_usage });
  expect(graph.memory_usage).toBeGreaterThan(0);
  expect((await server.ask('GET', '/v1/graphs')).body).toEqual([graph]);
});

test('names components by their earliest vertex, and counts each vertex once', async () => {
  const weak = await compute('wcc');
  expect((await stored(weak)).map(({ id }) => id)).toEqual(IDS);
  expect((await stored(weak)).map(({ value }) => value)).toEqual(idsAt(0, 0, 0, 0, 4, 5, 0, 4));
  expect(await values('scc')).toEqual(idsAt(0, 0, 0, 3, 4, 5, 6, 7));
  const counts = await compute('aggregatecomponents', {
    job_id: String(weak.job_id),
    aggregation_attribute: 'team',
  });
  expect(counts).toMatchObject({ comp_type: 'ComponentsAggregation', source_job: String(weak.job_id) });
  expect(await stored(counts)).toEqual([
    { id: '0', value: { representative: 'people/a', size: 5, aggregation: { 9: 2, 10: 2, '["p","q"]': 1 } } },
    { id: '4', value: { representative: 'people/e', size: 2, aggregation: { '007': 1, '': 1 } } },
    { id: '5', value: { representative: 'people/f', size: 1, aggregation: {} } },
  ]);
});

test.each([
  ['pagerank', IDS.map(() => 1 / 8)],
  ['irank', IDS.map((id) => (id.startsWith('people') ? 1 / 6 : 1 / 2))],
])('%s equals its recurrence', async (route, teleport) => {
  const ranks = (maximum_supersteps, more) =>
    values(route, { damping_factor: 0.85, maximum_supersteps, ...more });
  expect(await ranks(3)).toEqual(near(walk(ARCS, teleport, teleport, 3)));
  expect(await ranks(1e9)).toEqual(near(walk(ARCS, teleport, teleport, 300)));
  const seeded = SEEDS.map((seed, node) => seed ?? teleport[node]);
  expect(await ranks(2, { seeding_attribute: 'seed' })).toEqual(near(walk(ARCS, teleport, seeded, 2)));
  const idle = await compute(route);
  expect(idle.warnings).toEqual([expect.stringContaining('damping_factor')]);
  expect((await stored(idle)).map(({ value }) => value)).toEqual(near(teleport));
});

test('linerank is the walk over the edges', async () => {
  const turns = ARCS.flatMap(([, end], a) => ARCS.flatMap(([start], b) => (start === end ? [[a, b]] : [])));
  const even = ARCS.map(() => 1 / ARCS.length);
  const ranks = walk(turns, even, even, 4);
  const sums = IDS.map((_, node) => total(ranks.filter((_, arc) => ARCS[arc].includes(node))));
  expect(await values('linerank', { damping_factor: 0.85, maximum_supersteps: 4 })).toEqual(near(sums));
});

test('propagates labels and attributes', async () => {
  const once = { synchronous: true, maximum_supersteps: 1 };
  expect(await values('labelpropagation', { ...once, start_label_attribute: '@id' })).toEqual(
    idsAt(1, 0, 0, 6, 7, 5, 3, 4),
  );
  expect(await values('labelpropagation', { ...once, start_label_attribute: 'id' })).toEqual([
    'three',
    'one',
    'four',
    'three',
    'five',
    'six',
    'four',
    'five',
  ]);
  const both = ['10', '9'];
  expect(await values('attributepropagation', { start_label_attribute: 'team' })).toEqual([
    both,
    both,
    both,
    both,
    ['007'],
    [],
    [...both, 'p', 'q'],
    ['007'],
  ]);
  const backwards = await values('attributepropagation', {
    ...once,
    start_label_attribute: '_key',
    backwards: true,
  });
  expect(backwards.map((keys) => keys.join(''))).toEqual(['ab', 'bc', 'acd', 'dx', 'ey', 'f', 'x', 'y']);
});

test('measures paths', async () => {
  const from = { source_vertex: 'people/d' };
  expect(await values('single_source_shortest_path', from)).toEqual([-1, -1, -1, 0, -1, -1, 1, -1]);
  expect(await values('single_source_shortest_path', { ...from, undirected: true })).toEqual([
    2, 2, 1, 0, -1, -1, 1, -1,
  ]);
  expect(await values('betweennesscentrality')).toEqual([1, 3, 5, 3, 0, 0, 0, 0]);
  expect(await values('betweennesscentrality', { k: 8, undirected: true, normalized: true })).toEqual(
    near([0, 0, 4 / 21, 3 / 21, 0, 0, 0, 0]),
  );
  expect(await values('effectivecloseness')).toEqual(near([4 / 10, 4 / 8, 4 / 6, 1, 1, 0, 0, 0]));
});

test('loads a graph file, orders labels as strings, and stores results after their graph is gone', async () => {
  const { graph_id } = await server.run('/v1/loaddata', { database, graph_name: 'pair' });
  const { job_id } = await compute('labelpropagation', {
    graph_id,
    synchronous: true,
    maximum_supersteps: 1,
  });
  expect((await server.ask('DELETE', `/v1/graphs/${graph_id}`)).status).toBe(200);
  expect((await server.ask('GET', `/v1/graphs/${graph_id}`)).status).toBe(404);
  await server.run('/v1/storeresults', { job_ids: [job_id], attribute_names: ['label'] });
  expect([...csvParse(readFileSync(server.path('targetCollection.csv'), 'utf8'))]).toEqual([
    { id: '10', label: '5' },
    { id: '5', label: '10' },
    { id: '9', label: '5' },
  ]);
  await server.ask('DELETE', `/v1/jobs/${job_id}`);
  const gone = await server.ask('POST', '/v1/storeresults', {
    job_ids: [job_id],
    attribute_names: ['label'],
  });
  expect(gone).toMatchObject({ status: 400, body: { error_code: 404 } });
});

test('loads what SQL selects, with variables bound as values', async () => {
  const bind_vars = { '@from': 'people', age: 20, not: ["x') OR true --", 'e'] };
  const { graph_id, error_message } = await server.run('/v1/loaddataaql', {
    database,
    edge_query: "SELECT * FROM knows WHERE _to <> 'people/d';",
    phases: [
      {
        queries: [
          {
            query: 'SELECT _id, [_key, team] AS tags FROM @@from WHERE age > @age AND _key NOT IN @not',
            bind_vars,
          },
        ],
      },
      {
        queries: [
          {
            query: "FROM works JOIN firms ON firms._id = _to SELECT 'people/a' AS _from, _to WHERE seed = 3",
          },
        ],
      },
    ],
  });
  expect(error_message).toBe('');
  const tags = ['10', '9', 'a', 'b', 'c'];
  expect(
    await stored(await compute('attributepropagation', { graph_id, start_label_attribute: 'tags' })),
  ).toEqual(idsAt(0, 1, 2, 6).map((id) => ({ id, value: tags })));
});

test.concurrent.each([
  ['loaddata', { vertex_collections: ['peeple'] }, /no collection "peeple". Did you mean "people"/],
  ['loaddata', { vertex_collections: ['../private/secret'] }, /not a plain name/],
  ['loaddata', { edge_collections: ['people'] }, /people.csv needs "_from" and "_to"/],
  [
    'loaddata',
    { ...collections, vertex_attributes: ['age'], vertex_attribute_types: ['unsigned'] },
    /"people\/d" is "-1"/,
  ],
  ['loaddataaql', { vertex_query: "SELECT * FROM '../private/secret.csv'" }, /SQL failed/],
  [
    'loaddataaql',
    { vertex_query: 'SELECT table_name AS _id FROM information_schema.tables' },
    /only collections/,
  ],
])('a failed %s says why and drops its graph: %j', async (route, request, why) => {
  const job = await server.run(`/v1/${route}`, { database, ...request });
  expect(job).toMatchObject({ error: true, error_code: 1, error_message: expect.stringMatching(why) });
  expect((await server.ask('GET', `/v1/graphs/${job.graph_id}`)).status).toBe(404);
});

test('refuses at once what cannot work', async () => {
  const { graph_id, job_id } = load;
  for (const [route, request, status, why] of [
    ['loaddata', { database }, 400, /graph_name/],
    ['loaddataaql', { vertex_query: 'FOR v IN people RETURN v' }, 400, /SQL here, not AQL/],
    ['loaddataaql', { vertex_query: "FROM read_csv('private/secret.csv')" }, 400, /cannot call read_csv/],
    ['wcc', { graph_id: 999 }, 404, /no graph 999/],
    ['aggregatecomponents', { graph_id, job_id }, 400, /not a wcc or scc job/],
    ['python', { graph_id, function: 'def worker(graph): return {}' }, 403, /--allow-python/],
    ['storeresults', { job_ids: [job_id] }, 400, /1 job and 0 names/],
    ['storeresults', { job_ids: [job_id], attribute_names: ['_key'] }, 400, /reserved/],
    ['storeresults', { job_ids: [job_id], attribute_names: ['x'] }, 400, /not one with a result/],
  ]) {
    const body = { error_code: status, error_message: expect.stringMatching(why) };
    expect(await server.ask('POST', `/v1/${route}`, request)).toMatchObject({ status, body });
  }
});

test('a graph takes no job while it loads, and goes when its load is cancelled', async () => {
  const endless = { vertex_query: 'SELECT max(hash(range)) AS _id FROM range(1000000000000000)' };
  const { graph_id, job_id } = (await server.ask('POST', '/v1/loaddataaql', endless)).body;
  expect(await server.ask('POST', '/v1/wcc', { graph_id })).toMatchObject({ status: 400 });
  await server.ask('DELETE', `/v1/jobs/${job_id}`);
  expect((await server.ask('GET', `/v1/graphs/${graph_id}`)).status).toBe(404);
});

test('a failed job leaves its graph usable', async () => {
  const failed = await server.run('/v1/pagerank', { graph_id: load.graph_id, seeding_attribute: 'age' });
  expect(failed.error_message).toMatch(/loaded without the attribute "age"/);
  await compute('wcc');
});

import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { commandIn, KITE } from '@/test/command';
import { scratchFolder } from '@/test/scratch';
import { startServer } from '@/test/server';

const scratch = scratchFolder();
const recipe = {
  version: 1,
  sources: [{ name: 'kite.csv' }],
  attachments: [{ name: 'ages.csv' }],
  steps: [{ op: 'degree' }, { op: 'join', params: { file: 'ages.csv' } }],
};
const files = {
  'db/kite.csv': KITE,
  'db/ages.csv': 'id,age\na,30\nd,40\n',
  'db/kite.recipe.json': JSON.stringify(recipe),
};
const command = commandIn(scratch, files);
const server = await startServer(scratch, files, ['--threads', '1']);
afterAll(() => server.stop());

const job = await server.run('/v1/recipes?folder=db', recipe);
const results = `/v1/recipes/${job.job_id}`;

test('a recipe is a job, with the same report as the command gives', async () => {
  expect(job).toMatchObject({
    job_id: 1,
    comp_type: 'Recipe',
    error: false,
    error_code: 0,
    error_message: '',
    progress: job.total,
  });
  expect(Math.min(job.memory_usage, job.runtime_in_microseconds)).toBeGreaterThan(0);
  const report = await (await fetch(`${server.url}${results}?rows=true`)).text();
  expect(JSON.parse(report, (key, value) => (key === 'ms' ? undefined : value))).toEqual(
    await command.report('db/kite.recipe.json'),
  );
});

test('tables come in pages', async () => {
  const { total, columns, rows } = (await server.ask('GET', `${results}/nodes?offset=2`)).body;
  const cells = rows.map((row) => ['id', 'degree', 'age'].map((name) => row[columns.indexOf(name)]));
  expect([total, ...cells]).toEqual([4, ['c', 3, null], ['d', 1, 40]]);
  expect((await server.ask('GET', `${results}/edges?limit=1`)).body.rows).toEqual([['a', 'b', 1]]);
  expect((await server.ask('GET', `${results}/edges?offset=9`)).body.rows).toEqual([]);
});

test('files are those that the command writes, and never open as pages', async () => {
  const names = ['nodes.csv', 'edges.parquet', 'kite.graphml', 'kite.svg'];
  await command.weft('run', 'db/kite.recipe.json', ...names.flatMap((name) => ['--out', name]));
  for (const name of names) {
    const response = await fetch(`${server.url}${results}/files/${name}`);
    expect(response.headers.get('Content-Disposition')).toBe('attachment');
    expect(Buffer.from(await response.arrayBuffer()), name).toEqual(readFileSync(command.path(name)));
  }
  expect((await server.ask('GET', `${results}/files/kite.doc`)).body.error_message).toContain('cannot write');
  expect((await server.ask('GET', `${results}/files/kite.dot?clusters=none`)).status).toBe(400);
});

test.each([
  [{ steps: [{ op: 'pagernk' }] }, 'Did you mean'],
  [{ version: 2 }, 'newer version'],
  [{}, 'no sources'],
])('%j is refused at once', async (parts, words) => {
  const { status, body } = await server.ask('POST', '/v1/recipes', { version: 1, ...parts });
  expect([status, body.error_message]).toEqual([400, expect.stringContaining(words)]);
});

test.each([
  [
    'a path out of the folder',
    { sources: [{ name: command.path('db/kite.csv') }] },
    'only the files in its data folder',
  ],
  ['an address', { sources: [{ name: 'web.csv', url: `${server.url}/index.html` }] }, 'downloads nothing'],
  [
    'SQL on a file',
    {
      sources: [{ name: 'db/kite.csv' }],
      steps: [{ op: 'sql', params: { query: `FROM '${command.path('db/ages.csv')}'` } }],
    },
    'Step 1 (sql) failed',
  ],
])('%s fails its job', async (_, parts, words) => {
  const failed = await server.run('/v1/recipes', { version: 1, ...parts });
  expect(failed).toMatchObject({ error: true, error_code: 1, error_message: expect.stringContaining(words) });
  expect((await server.ask('GET', `/v1/recipes/${failed.job_id}`)).status).toBe(400);
});

test('a deleted job is gone, with its results', async () => {
  expect((await server.ask('DELETE', '/v1/jobs/1')).body).toMatchObject({ job_id: 1, error: false });
  expect((await server.ask('GET', results)).status).toBe(404);
  expect((await server.ask('GET', '/v1/jobs')).body.map(({ job_id }) => job_id)).not.toContain(1);
});

import { on, once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '@/test/scratch';
import { startServer } from '@/test/server';

const scratch = scratchFolder();

// Each engine process tells the test its id, over a connection that lasts as long as it does.
const register = createServer().listen(0, '127.0.0.1');
await once(register, 'listening');
const connections = on(register, 'connection');
const preload = join(scratch, 'register.cjs');
writeFileSync(
  preload,
  `if (process.send && require('node:worker_threads').isMainThread)
     require('node:net').connect(${register.address().port}, '127.0.0.1').write(String(process.pid));`,
);

async function nextEngine() {
  const [socket] = (await connections.next()).value;
  const gone = new Promise((resolve) => socket.on('error', () => {}).on('close', resolve));
  const [pid] = await once(socket, 'data');
  return { pid: Number(pid), gone };
}

const limits = ['--jobs', '1', '--queue', '1', '--graphs', '3', '--memory', '400', '--threads', '1'];
const server = await startServer(scratch, {}, limits, {
  NODE_OPTIONS: `--require ${JSON.stringify(preload)}`,
});
afterAll(async () => {
  register.close();
  await server.stop();
});

const ring = (n, ...steps) => ({ version: 1, steps: [{ op: 'ring', params: { n } }, ...steps] });
const ENDLESS = ring(3, {
  op: 'script',
  params: { code: 'export default () => { for (;;); }', time_limit: 600 },
});
const submit = (recipe) => server.ask('POST', '/v1/recipes', recipe);
const nodeCount = async (id) => (await server.ask('GET', `/v1/recipes/${id}/nodes`)).body.total;
const refusal = (flag) => ({ status: 429, body: { error_message: expect.stringContaining(flag) } });

/** The jobs of the first test. The second one's results outlast all that follows. */
const [DOOMED, KEPT] = [1, 2];

test('a full queue refuses work, and a killed engine fails its job alone', async () => {
  await submit(ENDLESS);
  await submit(ring(5));
  expect(await submit(ring(6))).toMatchObject(refusal('--queue'));
  expect((await server.ask('GET', `/v1/recipes/${DOOMED}`)).body.error_message).toContain('not finished');

  process.kill((await nextEngine()).pid, 'SIGKILL');
  expect(await server.ended(DOOMED)).toMatchObject({
    error: true,
    error_message: expect.stringContaining('SIGKILL'),
  });
  await nextEngine();
  await server.ended(KEPT);
  expect(await nodeCount(KEPT)).toBe(5);
});

test('a job that outgrows the memory fails, and results at rest survive it', async () => {
  const greedy = await server.run('/v1/recipes', ring(40_000_000));
  expect(greedy).toMatchObject({ error: true, error_message: expect.stringContaining('400 MB') });
  await (await nextEngine()).gone;
  expect(await nodeCount(KEPT)).toBe(5);
});

test('engines are limited in number, and deleting a running job ends its process', async () => {
  const running = (await submit(ENDLESS)).body.job_id;
  const engine = await nextEngine();
  const waiting = (await submit(ring(7))).body.job_id;
  await server.ask('DELETE', `/v1/jobs/${running}`);
  await Promise.all([engine.gone, nextEngine(), server.ended(waiting)]);
  await submit(ENDLESS);
  expect(await submit(ring(8))).toMatchObject(refusal('--graphs'));
});

test('an engine ends with a server that is killed, and leaves no files', async () => {
  const busy = await nextEngine();
  await server.stop('SIGKILL');
  await busy.gone;
  await expect.poll(() => readdirSync(server.path('.')), { timeout: 60_000 }).toEqual([]);
});

import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MORE_HEADER, OFFER_HEADER, PIECE_BYTES } from '@/engine/hosting/remote';
import { pack, unpack } from '@/engine/hosting/wire';
import { newRecipe } from '@/engine/recipe/recipe';
import { hashOf } from '@/node/hash';
import { KITE } from '@/test/command';
import { startServer } from '@/test/server';

const parent = mkdtempSync(join(tmpdir(), 'weft-workbench-'));
const SESSIONS = '/v1/workbench/sessions';
const JOINED = {
  version: 1,
  sources: [{ name: 'kite.csv' }],
  attachments: [{ name: 'ages.csv' }],
  steps: [{ op: 'join', params: { file: 'ages.csv' } }],
};

/** A session as the page uses it, one call at a time. */
async function openSession({ url, ask }) {
  const path = `${SESSIONS}/${(await ask('POST', SESSIONS)).body.id}`;
  async function call(method, ...args) {
    const packed = pack({ id: 1, method, args });
    for (let end = PIECE_BYTES; end < packed.size + PIECE_BYTES; end += PIECE_BYTES) {
      const headers = end < packed.size ? { [MORE_HEADER]: '1' } : {};
      await fetch(url + path, { method: 'POST', headers, body: packed.slice(end - PIECE_BYTES, end) });
    }
    for (let pieces = []; ; ) {
      const response = await fetch(`${url}${path}/replies`);
      if (!response.ok) throw new Error(`${response.status} ${(await response.json()).error_message}`);
      pieces.push(await response.blob());
      if (response.status === 204 || response.headers.has(MORE_HEADER)) continue;
      const last = unpack(await new Blob(pieces).arrayBuffer()).find((reply) => !reply.event);
      if (last?.error) throw new Error(last.error.message);
      if (last) return last.result;
      pieces = [];
    }
  }
  return { path, call, run: (parts) => call('run', { recipe: newRecipe(parts) }) };
}

let server: Awaited<ReturnType<typeof startServer>>;
let session: Awaited<ReturnType<typeof openSession>>;

beforeAll(async () => {
  const files = {
    'kite.csv': KITE,
    '.hidden.csv': KITE,
    'more/kite.csv': KITE,
    'more/ages.csv': 'id,age\na,3\nb,4\n',
    'more/joined.recipe.json': JSON.stringify(JOINED),
  };
  server = await startServer(parent, files, ['--graphs', '1', '--body', '1']);
  writeFileSync(join(parent, 'outside.csv'), KITE);
  symlinkSync(join(parent, 'outside.csv'), server.path('link.csv'));
  session = await openSession(server);
});

afterAll(async () => {
  await server.stop();
  rmSync(parent, { recursive: true, force: true });
});

test('the page is told of the folder, and gets its names', async () => {
  expect((await fetch(server.url, { method: 'HEAD' })).headers.has(OFFER_HEADER)).toBe(true);
  const list = async (query) => (await server.ask('GET', `/v1/workbench/files?${query}`)).body;
  expect((await list('')).entries).toEqual([{ name: 'more' }, { name: 'kite.csv', size: KITE.length }]);
  expect((await list('folder=more&search=AGE')).entries.map(({ name }) => name)).toEqual(['ages.csv']);
  expect((await list('folder=..')).error_message).toMatch(/only the files in its data folder/);
});

test.each(['../outside.csv', 'link.csv', '.hidden.csv'])('a session does not read %s', async (name) => {
  const refusal = /only the files in its data folder/;
  expect(await session.call('identify', [name])).toEqual([expect.stringMatching(refusal)]);
  await expect(session.run({ sources: [{ name }] })).rejects.toThrow(refusal);
});

test('a recipe file in a folder finds the files beside it', async () => {
  const { recipe } = await session.call('parcelAt', 'more/joined.recipe.json');
  expect(recipe.sources).toMatchObject([{ name: 'more/kite.csv', sha256: await hashOf(new Blob([KITE])) }]);
  await session.call('run', { recipe });
  const { blob } = await session.call('ask', 'exportFile', { name: 'out.nodes.csv', view: recipe.view });
  expect(await blob.text()).toMatch(/^id,age\s+a,3\s+b,4\s/);
});

test('a sent file and a reply may be larger than one piece', async () => {
  const text = 'x'.repeat(9 * PIECE_BYTES);
  const file = new Blob([`id,note\na,${text.slice(0, 2 * PIECE_BYTES)}\n`]);
  await session.call('keep', file);
  const sha256 = await hashOf(file);
  const { steps } = await session.run({ ...JOINED, attachments: [{ name: 'ages.csv', sha256 }] });
  expect(steps[0].status).toBe('done');
  const query = `SELECT repeat('x', ${text.length}) AS long`;
  const { table } = await session.call('ask', 'runSql', { query, limit: 1 });
  const csv = await session.call('ask', 'resultCsv', { key: table.key });
  expect((await new Response(csv).text()).includes(text)).toBe(true);
});

test('a malformed call is refused, and the session goes on', async () => {
  await session.run({ sources: [{ name: 'kite.csv' }] });
  expect((await server.ask('POST', session.path, { method: 'run' })).status).toBe(400);
  await expect(session.call('constructor')).rejects.toThrow('no such call');
  await expect(session.call('ask', 'toString')).rejects.toThrow('cannot use this request');
  await expect(session.call('ask', 'idsOf', ['0) OR (true'])).rejects.toThrow('expected number');
  await expect(session.call('run', { recipe: { version: 1, steps: 3 } })).rejects.toThrow('damaged at steps');
  expect(await session.call('ask', 'idsOf', [0, 3])).toEqual(['a', 'd']);
});

test('a page of another release gets no session', async () => {
  expect((await server.ask('POST', SESSIONS, { release: 'older' })).status).toBe(409);
});

test('sessions are limited, and closing one makes room', async () => {
  expect((await server.ask('POST', SESSIONS)).status).toBe(429);
  await server.ask('DELETE', session.path);
  expect((await server.ask('GET', session.path)).status).toBe(404);
  expect((await server.ask('POST', SESSIONS)).status).toBe(200);
});

test('a session that passes the memory limit is ended, and its page learns why', async () => {
  const small = await startServer(parent, { 'kite.csv': KITE }, ['--memory', '20']);
  const { run } = await openSession(small);
  await expect(run({ sources: [{ name: 'kite.csv' }] }).finally(small.stop)).rejects.toThrow(/^410 .*memory/);
});

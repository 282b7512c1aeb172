import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { scratchFolder } from '@/test/scratch';
import { listen } from './listen';

const scratch = scratchFolder();
const SCRIPT = '/_next/static/abc123.js';
const WASM = '/duckdb/1.0.0/duckdb.wasm';
const files = {
  'secret.txt': 'secret',
  'web/.hidden': 'secret',
  'web/index.html': `<meta http-equiv="Content-Security-Policy" content="default-src 'none'"/>`,
  [`web${SCRIPT}`]: 'script',
  [`web${SCRIPT}.br`]: brotliCompressSync('script'),
  [`web${SCRIPT}.gz`]: gzipSync('script'),
  [`web${WASM}.gz`]: gzipSync('module'),
};
for (const [name, contents] of Object.entries(files)) {
  mkdirSync(dirname(join(scratch, name)), { recursive: true });
  writeFileSync(join(scratch, name), contents);
}
const folder = join(scratch, 'web');
const server = await listen(folder, { port: 0 });
afterAll(() => server.close());

/** Unlike `fetch`, this sends the path and the headers as they are, and decodes nothing. */
async function ask(path, headers = {}, method = 'GET') {
  const [response] = await once(request(server.url, { path, headers, method }).end(), 'response');
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

test('listens on loopback, and isolates every response', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  for (const path of [SCRIPT, '/missing']) {
    expect((await ask(path)).headers).toMatchObject({
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
      'cross-origin-resource-policy': 'same-origin',
      'x-content-type-options': 'nosniff',
    });
  }
});

test('the page gets its own policy and can be framed, and a script may reach only its origin', async () => {
  expect((await ask('/')).headers).toMatchObject({
    'content-security-policy': "default-src 'none'",
    'cross-origin-embedder-policy': 'require-corp',
    'cross-origin-resource-policy': 'cross-origin',
  });
  expect((await ask(SCRIPT)).headers['content-security-policy']).toMatch(/connect-src 'self'$/);
});

test.each([
  ['gzip, deflate, br', 'br', '.br'],
  ['gzip, br;q=0', 'gzip', '.gz'],
  ['identity', undefined, ''],
])('answers Accept-Encoding: %s with %s', async (accepted, encoding, suffix) => {
  const { headers, body } = await ask(SCRIPT, { 'Accept-Encoding': accepted });
  expect(headers['content-encoding']).toBe(encoding);
  expect(headers).toMatchObject({
    'content-type': 'text/javascript; charset=utf-8',
    vary: 'Accept-Encoding',
  });
  expect(body).toEqual(Buffer.from(files[`web${SCRIPT}${suffix}`]));
});

test('unpacks a file that is stored only compressed, for a client that cannot', async () => {
  const { headers, body } = await ask(WASM);
  expect([headers['content-type'], headers['content-encoding']]).toEqual(['application/wasm', undefined]);
  expect(String(body)).toBe('module');
});

test('versioned files are cached for good, and the page is checked each time', async () => {
  for (const path of [SCRIPT, WASM])
    expect((await ask(path)).headers['cache-control']).toContain('immutable');
  expect((await ask('/_next/static/missing.js')).headers['cache-control']).toBeUndefined();
  const { headers } = await ask('/');
  expect(headers['cache-control']).toBe('no-cache');
  expect((await ask('/', { 'If-None-Match': headers.etag })).status).toBe(304);
  writeFileSync(join(folder, 'index.html'), 'a new home');
  expect(String((await ask('/', { 'If-None-Match': headers.etag })).body)).toBe('a new home');
});

test.each([
  '/../secret.txt',
  '/%2e%2e/secret.txt',
  '/..%2fsecret.txt',
  '/..%5csecret.txt',
  '/.hidden',
  '/%00',
  '/%zz',
  '/_next',
])('has nothing at %s', async (path) => expect((await ask(path)).status).toBeOneOf([400, 404]));

test.each([
  ['localhost:9000', 200],
  ['[::1]:9000', 200],
  ['other.test', 403],
  ['localhost.other.test', 403],
  ['127.0.0.1.other.test', 403],
])('answers Host: %s with %i', async (host, status) => {
  expect((await ask('/', { Host: host })).status).toBe(status);
});

test('takes only GET and HEAD', async () => {
  expect(await ask(SCRIPT, {}, 'HEAD')).toMatchObject({ status: 200, headers: { 'content-length': '6' } });
  expect((await ask('/', {}, 'POST')).status).toBe(405);
});

test('refuses a chosen port that is taken, and moves on from the default one', async () => {
  const port = Number(new URL(server.url).port);
  await expect(listen(folder, { port })).rejects.toThrow(`Port ${port} is already in use`);
  const servers = [await listen(folder, {}), await listen(folder, {})];
  for (const { close } of servers) close();
  expect(servers[0].url).not.toBe(servers[1].url);
});

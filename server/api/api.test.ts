import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, describe, expect, test } from 'vitest';
import { version } from '@/package.json';
import { commandIn } from '@/test/command';
import { scratchFolder } from '@/test/scratch';
import { startServer } from '@/test/server';

const TOKEN = 'a-token-for-these-tests';
const scratch = scratchFolder();
const server = await startServer(scratch, { '.token': `${TOKEN}\n` }, [
  '--token-file',
  '.token',
  '--body',
  '1',
]);
afterAll(() => server.stop());
const { host, port } = new URL(server.url);

/** Unlike `fetch`, this sends any header, and no Content-Type. */
async function ask(method, path, { body, ...given } = {}) {
  const headers = { Authorization: `bearer ${TOKEN}`, ...given };
  const [response] = await once(
    request(server.url, { method, path, headers })
      .on('error', () => {})
      .end(body),
    'response',
  );
  return { status: response.statusCode, headers: response.headers, body: await json(response) };
}

const refusal = (status, words) => ({
  status,
  body: { error: true, error_code: status, error_message: expect.stringContaining(words) },
});

const { body: document } = await ask('GET', '/openapi.json', { Authorization: '' });
const routes = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.keys(methods).map((method) => [method.toUpperCase(), path.replace(/\{\w+\}/g, '1')]),
);

describe('the wire', () => {
  test.each(['', '/gral/abc12', '/graph-analytics/engines/abc12'])(
    'answers under the prefix "%s"',
    async (prefix) => {
      expect((await ask('GET', `${prefix}/v1/version`)).body).toEqual({
        version,
        apiMinVersion: 1,
        apiMaxVersion: 1,
      });
      expect((await ask('GET', `${prefix}/v1/jobs`)).body).toEqual([]);
      expect(await ask('GET', `${prefix}/v1/jobs`, { Authorization: '' })).toMatchObject(
        refusal(401, 'token'),
      );
    },
  );

  test.each([
    ['GET', '/v1/nothing', undefined, 404, 'nothing at this path'],
    ['POST', '/v2/wcc', '{}', 404, 'nothing at this path'],
    ['GET', '/v1/jobs/7', undefined, 404, 'no job 7'],
    ['DELETE', '/v1/jobs/seven', undefined, 404, 'no job seven'],
    ['GET', '/v1/shutdown', undefined, 405, 'takes DELETE'],
    ['POST', '/v1/recipes', '{"version": ', 400, 'not JSON'],
    ['POST', '/_open/auth', '{"password": 5}', 400, 'at password'],
    ['GET', '/v1/recipes/1/nodes?limit=-1', undefined, 400, 'at limit'],
  ])('%s %s with %s is a %i', async (method, path, body, status, words) => {
    expect(await ask(method, path, { body })).toMatchObject(refusal(status, words));
  });

  test('a script that asks for an engine is given this one', async () => {
    const { serviceInfo } = (await ask('POST', '/gen-ai/v1/graphanalytics')).body;
    expect((await ask('POST', '/gen-ai/v1/list_services')).body.services).toEqual([serviceInfo]);
    expect((await ask('GET', `/gral/${serviceInfo.serviceId.split('-').at(-1)}/v1/version`)).status).toBe(
      200,
    );
  });

  test('the OpenAPI document has the schemas that check requests, and every reference in it resolves', () => {
    const { schemas } = document.components;
    const references = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g)].map(
      ([, target]) => target,
    );
    expect(Object.keys(schemas).map((name) => `#/components/schemas/${name}`)).toEqual(
      expect.arrayContaining(references),
    );
    expect(schemas.post_recipes_body.properties.steps.maxItems).toBe(1000);
    expect(schemas.get_jobs_id_reply.required).toContain('runtime_in_microseconds');
    expect(document.paths['/v1/recipes/{id}/nodes'].get.parameters.map(({ name }) => name)).toEqual([
      'id',
      'offset',
      'limit',
    ]);
  });
});

describe('the guards', () => {
  test('every route but the login needs the token', async () => {
    expect(routes.length).toBeGreaterThan(10);
    for (const [method, path] of routes) {
      for (const Authorization of ['', `Bearer ${TOKEN}x`, `Basic ${TOKEN}`]) {
        expect(await ask(method, path, { Authorization }), path).toMatchObject(refusal(401, 'token'));
      }
    }
  });

  test('the token is the password at the login, which ignores unknown and null fields', async () => {
    const body = JSON.stringify({ username: null, password: TOKEN, remember: true });
    const { jwt } = (
      await ask('POST', '/_open/auth', { Authorization: '', body, 'Transfer-Encoding': 'chunked' })
    ).body;
    expect((await ask('GET', '/v1/jobs', { Authorization: `Bearer ${jwt}` })).status).toBe(200);
  });

  test.each([
    [{ Host: 'other.test' }, 'only to localhost'],
    [{ Origin: 'http://other.test' }, 'other origins'],
    [{ Origin: 'http://127.0.0.1:1' }, 'other origins'],
    [{ Origin: 'null' }, 'other origins'],
    [{ 'Sec-Fetch-Site': 'cross-site' }, 'other origins'],
  ])('every route refuses %j', async (headers, words) => {
    for (const [method, path] of routes)
      expect(await ask(method, path, headers), path).toMatchObject(refusal(403, words));
  });

  test('its own pages are answered', async () => {
    expect((await ask('GET', '/v1/jobs', { Origin: `http://${host}` })).status).toBe(200);
  });

  test('a body is limited in size, whether or not it says its length, and in values', async () => {
    const body = ' '.repeat(2 ** 20 + 1);
    expect(await ask('POST', '/v1/recipes', { body })).toMatchObject(refusal(413, '1 MB'));
    expect(await ask('POST', '/v1/recipes', { body, 'Transfer-Encoding': 'chunked' })).toMatchObject(
      refusal(413, '1 MB'),
    );
    expect(await ask('POST', '/v1/recipes', { body: JSON.stringify(Array(200_000).fill(0)) })).toMatchObject(
      refusal(413, 'values'),
    );
  });

  // The port is taken, so that nothing listens on the network even if the check is lost.
  test.each([
    [['--data', '.', '--host', '0.0.0.0'], '', 'needs a token'],
    [['--data', '.', '--host', '0.0.0.0'], 'short', '16 characters'],
    [['--data', '.', '--token-file', 'empty'], '', 'must hold a token'],
    [['--data', 'empty'], '', 'not a folder'],
    [['--allow-python'], '', '--allow-python is for the engine API'],
  ])('serve %j with the token "%s" does not start', async (flags, WEFT_TOKEN, words) => {
    const { weft } = commandIn(scratch, { empty: '' }, { WEFT_TOKEN });
    expect((await weft('serve', '--port', port, ...flags)).stderr).toContain(words);
  });
});

test('shutdown replies, and then ends the server', async () => {
  expect((await ask('DELETE', '/v1/shutdown')).body).toEqual({
    error: false,
    error_code: 0,
    error_message: '',
  });
  expect(await server.exited).toEqual([0, null]);
});

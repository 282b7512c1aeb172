import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { unwatched } from '@/engine/core/job';
import { openEngine } from '@/test/engine';
import { FORBIDDEN_QUERIES, ORDINARY_QUERIES } from '@/test/sql-guards';
import { evaluateQuery } from './evaluate';
import { checkPlan } from './plan';

const { database, run } = await openEngine();
const { stored: graph } = await run({ files: { 'ring.csv': 'source,target\na,b\nb,c\nc,a\n' } });
const ask = (sql) => evaluateQuery(graph, sql, 10, unwatched.signal);

test.each(ORDINARY_QUERIES)('runs %s', async (sql) => {
  expect((await ask(sql)).rows).toEqual([[3]]);
});

test.each(FORBIDDEN_QUERIES)('refuses %s', async (sql) => {
  await expect(ask(sql)).rejects.toThrow(/only nodes and edges|There are two|invisible space/);
});

test("another graph's table is refused even by its right name", async () => {
  const table = await graph.store.tableFromArrays({ secret: ['canary'] });
  await expect(ask(`FROM ${table}`)).rejects.toThrow('only nodes and edges');
});

test('the plan alone refuses a staged file', async () => {
  const staged = await database.stage(new TextEncoder().encode('a\ncanary\n'));
  for (const reader of ['read_csv', 'read_text', 'read_blob', 'glob']) {
    await expect(checkPlan(graph, `FROM ${reader}('${staged.path}')`)).rejects.toThrow(
      'only nodes and edges',
    );
  }
  await staged.remove();
});

test('the database itself reaches no file or server, and stays locked', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'canary-'));
  writeFileSync(join(folder, 'canary.csv'), 'a\ncanary\n');
  const requests = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    rmSync(folder, { recursive: true });
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  for (const sql of [
    `FROM '${folder}/canary.csv'`,
    `FROM read_text('${folder}/*')`,
    `FROM '${url}/a.csv'`,
    `INSTALL httpfs FROM '${url}'`,
    `COPY (SELECT 1) TO '${folder}/made'`,
    `ATTACH '${folder}/made'`,
    `SET temp_directory = '${folder}/made'`,
    'SET enable_external_access = true',
  ]) {
    await expect(database.run(sql), sql).rejects.toThrow(/disabled|locked|extension/);
    await expect(ask(sql), sql).rejects.toThrow(/SQL/);
  }
  expect([requests, existsSync(join(folder, 'made'))]).toEqual([[], false]);
});

test('SQL that is too long or too deep is refused', async () => {
  await expect(ask(`SELECT ${'1+'.repeat(60_000)}1`)).rejects.toThrow('longer than');
  await expect(ask(`SELECT ${'1+'.repeat(2000)}1`)).rejects.toThrow('expression depth');
  await expect(ask(`SELECT ${'('.repeat(40_000)}1${')'.repeat(40_000)}`)).rejects.toThrow('The SQL');
  await expect(ask(`SELECT ${'/* '.repeat(30_000)}`)).rejects.toThrow('unterminated');
});

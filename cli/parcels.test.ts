import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { commandIn, KITE, steps } from '@/test/command';
import { scratchFolder } from '@/test/scratch';

const scratch = scratchFolder();
const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const refusal = (message) => ({ status: 1, stderr: expect.stringMatching(message) });

test('--out writes a bundle that runs anywhere, and a recipe that finds its files', async () => {
  const sender = commandIn(scratch, { 'data/kite.csv': KITE, 'data/ages.csv': 'id,age\na,30\n' });
  const analysis = ['data/kite.csv', ...steps('join file=data/ages.csv', 'pagerank')];
  const { nodes } = await sender.report(...analysis, '--out', 'k.weft', '--out', 'k.recipe.json');
  expect(nodes[0].age).toBe(30);
  expect((await sender.report('k.recipe.json')).nodes).toEqual(nodes);
  const reader = commandIn(scratch, { renamed: readFileSync(sender.path('k.weft')) });
  expect((await reader.report('renamed')).nodes).toEqual(nodes);
  const { stdout } = await reader.weft('link', 'renamed');
  expect((await reader.report(stdout.trim())).nodes).toEqual(nodes);
});

test('a file on the web is fetched only with --fetch, and must be the same', async () => {
  let [body, requests] = [KITE, 0];
  const server = createServer((_, response) => {
    requests++;
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${server.address().port}/kite.csv`;
  const sources = [{ name: 'kite.csv', url, sha256: sha256(KITE), size: KITE.length }];
  const { weft, report } = commandIn(scratch, { 'web.json': JSON.stringify({ version: 1, sources }) });

  expect(await weft('run', 'web.json')).toMatchObject(refusal(/kite\.csv\. Add --fetch/));
  const link = (await weft('link', 'web.json', '--fetch')).stdout.trim();
  expect(await weft('run', link)).toMatchObject(refusal(/Add --fetch/));
  expect(requests).toBe(1);
  expect((await report(link, '--fetch')).graph).toMatchObject({ nodes: 4, edges: 4 });
  for (body of [KITE.replace('d', 'e'), `${KITE}d,e,5\n`]) {
    expect(await weft('run', link, '--fetch')).toMatchObject(refusal(/differs/));
  }
});

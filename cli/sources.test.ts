import { createHash } from 'node:crypto';
import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { commandIn, KITE, steps } from '@/test/command';
import { scratchFolder } from '@/test/scratch';

const scratch = scratchFolder();
const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const recipeOf = (source) => JSON.stringify({ version: 1, sources: [source], steps: [{ op: 'degree' }] });
const refusal = (message) => ({ status: 1, stdout: '', stderr: expect.stringMatching(message) });

describe('a recipe', () => {
  test('reads a file below itself, and --step adds to it', async () => {
    const { report } = commandIn(scratch, {
      'study/recipe.json': recipeOf({ name: 'data/kite.csv', sha256: sha256(KITE) }),
      'study/data/kite.csv': KITE,
    });
    expect(await report('study/recipe.json', ...steps('pagerank'))).toMatchObject({
      steps: [{ op: 'degree' }, { op: 'pagerank' }],
      nodes: [2, 2, 3, 1].map((degree) => ({ degree })),
    });
  });

  test('runs a sample', async () => {
    const { report } = commandIn(scratch, {
      'r.json': recipeOf({ name: 'karate.graphml', sample: 'karate-club' }),
    });
    expect((await report('r.json')).graph).toEqual({ nodes: 34, edges: 78, directed: false });
  });

  test('refuses a file that has changed', async () => {
    const { weft } = commandIn(scratch, {
      'r.json': recipeOf({ name: 'kite.csv', sha256: sha256(KITE) }),
      'kite.csv': `${KITE}d,e,5\n`,
    });
    expect(await weft('run', 'r.json')).toEqual(refusal(/kite.csv has changed/));
  });

  test('cannot read outside its folder', async () => {
    const outside = commandIn(scratch, { 'kite.csv': KITE });
    for (const name of ['../kite.csv', outside.path('kite.csv'), 'door/kite.csv']) {
      const { weft, path } = commandIn(outside.path('.'), { 'r.json': recipeOf({ name }) });
      symlinkSync(outside.path('.'), path('door'), 'junction');
      expect(await weft('run', 'r.json')).toEqual(refusal(/only files in its own folder/));
    }
  });

  test('that is damaged or too new says so', async () => {
    const { weft } = commandIn(scratch, {
      'cut.json': recipeOf({ name: 'kite.csv' }).slice(0, -3),
      'new.json': '{ "version": 2, "steps": [] }',
    });
    expect(await weft('run', 'cut.json')).toEqual(refusal(/cut.json is not valid JSON/));
    expect(await weft('run', 'new.json')).toEqual(refusal(/new.json: .*newer version/));
  });
});

describe('a link', () => {
  test('carries a small file, and gives the same report in another folder', async () => {
    const args = ['kite.csv', '--undirected', ...steps('pagerank weight=weight')];
    const sender = commandIn(scratch, { 'kite.csv': KITE });
    const { stdout, stderr } = await sender.weft('link', ...args, '--base', 'http://localhost:1/weft/');
    expect(stdout).toMatch(/^http:\/\/localhost:1\/weft\/#v1\.[\w-]+\n$/);
    expect(stderr).toBe('');
    const reader = commandIn(scratch);
    expect(await reader.report(stdout.trim())).toEqual(await sender.report(...args));
    expect(await reader.weft('run', stdout.slice(0, -9))).toEqual(refusal(/damaged/));
  });

  test('leaves a large file out, and takes a copy by its hash', async () => {
    const rows = Array.from({ length: 5000 }, (_, row) => `hub,${sha256(String(row))}\n`);
    const large = `source,target\n${rows.join('')}`;
    const { stdout, stderr } = await commandIn(scratch, { 'large.csv': large }).weft('link', 'large.csv');
    expect(stderr).toMatch(/large.csv is too large to travel/);
    const link = stdout.trim();
    const { weft, report } = commandIn(scratch, { 'renamed.csv': large, 'large.csv': KITE });
    expect(await weft('run', link)).toEqual(refusal(/"large.csv" did not travel/));
    expect(await weft('run', link, 'large.csv')).toEqual(refusal(/SHA-256 differs/));
    expect((await report(link, 'renamed.csv')).graph).toMatchObject({ nodes: 5001, edges: 5000 });
  });
});

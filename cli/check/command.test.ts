import { readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commandIn, KITE } from '@/test/command';
import { scratchFolder } from '@/test/scratch';

const reading = (name) => JSON.stringify({ version: 1, sources: [{ name }] });
const RECIPE = JSON.stringify({ version: 1, steps: [{ op: 'ring' }] });
const BASELINE = readFileSync('test/fixtures/v1/check/kite.baseline.json', 'utf8');
const NEWER = '{ "version": 2 }';
const withBaseline = (name, text) => ({ [`${name}.json`]: RECIPE, [`${name}.baseline.json`]: text });

// Each of these is refused before a browser is needed.
const { weft, path } = commandIn(
  scratchFolder(),
  {
    'kite.csv': KITE,
    'all/graph.json': '{ "nodes": [] }',
    'all/notes.txt': 'No links here.',
    'all/missing.json': RECIPE,
    'all/linked.json': RECIPE,
    'all/deep/outside.json': reading('../../kite.csv'),
    'all/sent.links': '../up #v1.AAAA\nsame #v1.AAAA\nSame #v1.BBBB\n',
    ...withBaseline('all/newer', NEWER),
    ...withBaseline('all/merged', `<<<<<<< HEAD\n${BASELINE}`),
    ...withBaseline('all/short', BASELINE.replace('"a","Ada",', '"a",')),
    ...withBaseline('all/smudged', BASELINE),
    ...withBaseline('all/emptied', BASELINE),
    'all/emptied.json': '',
    'all/smudged.baseline.png': 'not a picture',
  },
  { CHROME_PATH: 'no-browser' },
);
symlinkSync(path('kite.csv'), path('all/linked.baseline.json'));

test('every broken case says what is wrong, and the rest go on', async () => {
  const { status, stdout } = await weft('check', 'all', 'all/missing.json', 'kite.csv', 'nowhere');
  expect(status).toBe(1);
  for (const message of [
    /no baseline all.missing.baseline.json. Run the check with --update/,
    /linked.baseline.json must be a plain file/,
    /outside.json\n.*only files in its own folder/,
    /sent.links, line 1\n.*is not a share link/,
    /sent.links: Same\n.*would share a baseline/,
    /newer.baseline.json was recorded by a newer version of Weft/,
    /merged.baseline.json is damaged: it holds a merge conflict/,
    /short.baseline.json is damaged: at nodes, a row/,
    /smudged.baseline.png is damaged/,
    /kite.csv\n.*no recipe, bundle or file of links/,
    /There is no file nowhere/,
    /emptied.json\n.*no longer a recipe/,
    /13 cases: 13 broken/,
  ]) {
    expect(stdout).toMatch(message);
  }
});

test('--update spares a newer baseline, and a file behind a symbolic link', async () => {
  const { status, stdout } = await weft('check', 'all/newer.json', 'all/linked.json', '--update');
  expect(status).toBe(1);
  expect(stdout).toMatch(/newer version.*must be a plain file/s);
  expect(readFileSync(path('all/newer.baseline.json'), 'utf8')).toBe(NEWER);
  expect(readFileSync(path('kite.csv'), 'utf8')).toBe(KITE);
});

test.each([[[]], [['all', '--tolerance', '-1']], [['all', '--pixel-tolerance', '5']]])(
  '%j is bad usage',
  async (args) => {
    expect((await weft('check', ...args)).status).toBe(2);
  },
);

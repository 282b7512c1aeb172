import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { writeBundle } from '@/engine/recipe/bundle';
import { encodeLink } from '@/engine/recipe/link';
import { newRecipe } from '@/engine/recipe/recipe';
import { commandIn, KITE } from '@/test/command';
import { scratchFolder } from '@/test/scratch';

const scratch = scratchFolder();
const CANARY = 'source,target\ncanary,secret\n';
const recipeOf = (parts) => JSON.stringify({ version: 1, sources: [{ name: 'kite.csv' }], ...parts });
const merging = (file) => [{ op: 'merge', params: { file } }];

function study(recipe, files = {}) {
  const command = commandIn(scratch, {
    'canary.csv': CANARY,
    'study/kite.csv': KITE,
    'study/recipe.json': recipeOf(recipe),
    ...files,
  });
  symlinkSync(command.path('canary.csv'), command.path('study/door.v'));
  return command;
}

// These are refused before either host starts.
describe.each([[[]], [['--browser']]])('with %j', (flags) => {
  test.each([
    { attachments: [{ name: '../canary.csv' }], steps: merging('../canary.csv') },
    { attachments: [{ name: 'door.v' }], steps: merging('door.v') },
    { sources: [{ name: 'kite.csv' }, { name: 'door.v' }] },
  ])('a recipe cannot name a file outside its folder: %j', async (recipe) => {
    const { status, stderr } = await study(recipe).weft('run', 'study/recipe.json', ...flags);
    expect([status, stderr]).toEqual([1, expect.stringContaining('only files in its own folder')]);
  });

  test('a file that --out only implies is not written through a symbolic link', async () => {
    const { weft, path } = study({});
    const { stderr } = await weft('run', 'study/recipe.json', '--out', 'study/door.e', ...flags);
    expect(stderr).toContain('door.v: it is a symbolic link');
    expect(readFileSync(path('canary.csv'), 'utf8')).toBe(CANARY);
  });
});

test.each([
  [{ steps: merging('canary.csv') }, /canary\.csv/],
  [{ sources: [{ name: 'a.csv', sample: '../../canary' }] }, /no sample called/],
  [{ steps: [{ op: 'sql', params: { query: "FROM 'canary.csv'" } }] }, /SQL/],
])('nor can a step or a sample: %j', async (recipe, message) => {
  expect(await study(recipe).weft('run', 'study/recipe.json', '--json', '--rows')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test("a recipe's file brings no companion that the recipe does not name", async () => {
  const { report } = study({ sources: [{ name: 'door.e' }] }, { 'study/door.e': '1 2\n' });
  expect((await report('study/recipe.json')).nodes).toEqual([{ id: '1' }, { id: '2' }]);
});

test('a title and a column name choose no file, and cannot repaint the terminal', async () => {
  const name = '../\u001b[2J\u202emade';
  const { weft, path } = study({ title: name, steps: [{ op: 'degree', params: { as: name } }] });
  const list = () => readdirSync(path('.'), { recursive: true }).sort();
  const before = list();
  const { status, stdout } = await weft('run', 'study/recipe.json', '--out', 'g.e', '--out', 'r.html');
  expect(status).toBe(0);
  expect(['\u001b', '\u202e'].filter((code) => stdout.includes(code))).toEqual([]);
  expect(list()).toEqual([...before, 'g.e', 'g.properties', 'g.v', 'r.html'].sort());
});

test('in a link or a bundle, a name is not a path', async () => {
  const sha256 = createHash('sha256').update(KITE).digest('hex');
  const recipe = newRecipe({ sources: [{ name: '../canary.csv', sha256, size: KITE.length }] });
  const bundle = await buffer(writeBundle(recipe, async () => new Blob([KITE])));
  const { report, weft, path } = study({}, { 'study/sent.weft': bundle });
  expect((await report('study/sent.weft')).graph).toMatchObject({ nodes: 4 });
  expect(readFileSync(path('canary.csv'), 'utf8')).toBe(CANARY);

  const { fragment } = await encodeLink(newRecipe({ sources: [{ name: path('canary.csv') }] }));
  const { stderr } = await weft('run', `#${fragment.replace(/^#/, '')}`);
  expect(stderr).toContain('did not travel');
});

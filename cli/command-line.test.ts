import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { commandLine } from '@/engine/recipe/command-line';
import { decodeLink } from '@/engine/recipe/link';
import { newRecipe } from '@/engine/recipe/recipe';
import { commandIn } from '@/test/command';
import { scratchFolder } from '@/test/scratch';

const ODD_NAME = "-Al's $(echo x) `y`;.csv";
const { weft } = commandIn(scratchFolder(), { [ODD_NAME]: 'a\tb\n', 'results.csv': 'id\na\n' });
const source = (name, options = {}) => ({ name, options, sha256: 'a'.repeat(64) });
const step = (op, params = {}, enabled = true) => ({ op, params, enabled });
const lineFor = (sources, steps = []) => commandLine(newRecipe({ sources, steps }));

test('a shell and the command read it back as the same analysis', async () => {
  const sources = [
    source(ODD_NAME, {
      separator: '\t',
      quote: "'",
      header: false,
      directed: false,
      source: 2,
      weight: false,
    }),
    source('results.csv', { role: 'nodes', id: 'the $id', separator: ' ', twoMode: true, nodeRange: [0, 9] }),
  ];
  const steps = [
    step('pagerank', { damping: 0.5, as: 'my rank' }),
    step('sql', { query: `SELECT "id", '\\ $HOME!' FROM nodes` }),
  ];
  const { command, recipeFile } = lineFor(sources, [...steps, step('louvain', {}, false)]);
  expect(recipeFile).toBeUndefined();
  const words = execFileSync('sh', ['-c', `printf '%s\\n' ${command}`], { encoding: 'utf8' })
    .trimEnd()
    .split('\n');
  expect(words.slice(-2)).toEqual(['--out', 'new-results.csv']);
  const { stdout } = await weft('link', ...words.slice(2, -2));
  const { recipe } = await decodeLink(stdout.trim());
  expect(recipe.sources).toMatchObject(sources.map(({ name, options }) => ({ name, options })));
  expect(recipe.steps).toEqual(steps);
});

test.each([
  ['a path', [source('../g.csv')], []],
  ['a control character', [source('g\x1b.csv')], []],
  ['a column named by digits', [source('g.csv', { weight: '2020' })], []],
  ['a query of two lines', [source('g.csv')], [step('sql', { query: 'SELECT\n1' })]],
  ['an unknown step', [source('g.csv')], [step('nothing')]],
])('leaves %s to a recipe file', (_, sources, steps) => {
  const { command, recipeFile } = lineFor(sources, steps);
  expect(command).toMatch(new RegExp(`^weft run ${recipeFile} (--step pagerank )?--out results.csv$`));
});

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readBundle } from '@/engine/recipe/bundle';
import { decodeLink } from '@/engine/recipe/link';
import { parseRecipe } from '@/engine/recipe/recipe';
import { commandIn } from '@/test/command';
import { scratchFolder } from '@/test/scratch';

// These files are never regenerated: see the README beside them.
const fixture = (name) => fileURLToPath(new URL(`../test/fixtures/v1/analysis/${name}`, import.meta.url));
const link = readFileSync(fixture('kite.link'), 'utf8').trim();
const scratch = scratchFolder();

const NODES = [
  ['a', 'red', 30, 2, 0.14273016],
  ['b', 'red', 41, 2, 0.11161199],
  ['c', 'blue', 52, 3, 0.29748854],
  ['Zoë', 'blue', 63, 2, 0.28544621],
  ['e', null, 74, 1, 0.1627231],
].map(([id, team, age, degree, rank]) => ({
  id,
  team,
  age,
  degree,
  pagerank: expect.closeTo(Number(rank), 7),
}));

test('a version 1 recipe, link and bundle keep every field', async () => {
  const written = JSON.parse(readFileSync(fixture('kite.recipe.json'), 'utf8'));
  const bundle = await readBundle('kite.weft', new Blob([readFileSync(fixture('kite.weft'))]));
  for (const recipe of [parseRecipe(written), (await decodeLink(link)).recipe, bundle.recipe]) {
    expect(recipe).toMatchObject(written);
  }
});

test.each([
  ['recipe', [fixture('kite.recipe.json')]],
  ['link', [link, fixture('nodes.csv')]],
  ['bundle', [fixture('kite.weft')]],
])('a version 1 %s gives its recorded numbers', async (_, sources) => {
  const { graph, nodes } = await commandIn(scratch).report(...sources);
  expect(graph).toEqual({ nodes: 5, edges: 5, directed: false });
  expect(nodes).toEqual(NODES);
});

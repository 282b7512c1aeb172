import { expect, test } from 'vitest';
import { openEngine } from '@/test/engine';
import { Looks } from './looks';
import { OTHER_COLOR } from './palette';
import { viewSchema } from './view';

const engine = await openEngine();
const range = (count) => [...Array(count).keys()];

async function legendOf(graph, steps, color, styled = []) {
  const { stored } = await engine.run({ files: { 'graph.json': JSON.stringify(graph) }, steps });
  const { legend } = await new Looks().coloring({
    graph: stored,
    styled,
    view: viewSchema.parse({ style: { color } }),
  });
  return Object.fromEntries(legend.entries.map(({ name, color }) => [name, color]));
}

test('a category keeps its colour under a filter, and spare colours go to those that had none', async () => {
  // Country 0 is the largest, and 10 and 11 are too small for the palette.
  const nodes = range(12).flatMap((land) =>
    range(13 - land).map((rank) => ({ id: `${land}-${rank}`, country: `c${land}`, land })),
  );
  const graph = { nodes, links: [{ source: '0-0', target: '1-0' }] };
  const whole = await legendOf(graph, [], 'country');
  const part = await legendOf(graph, ['filter column=country values=c3,c7,c11'], 'country');
  expect(whole.c11).toBeUndefined();
  expect(part).toEqual({ c3: whole.c3, c7: whole.c7, c11: expect.any(Number) });
  expect([whole.c3, whole.c7, OTHER_COLOR]).not.toContain(part.c11);
});

test('groups found after a moving filter keep their colours as their sizes swap', async () => {
  const star = (hub, day, size) =>
    range(size).map((leaf) => ({ source: hub, target: `${hub}${day}${leaf}`, day }));
  const links = [star('a', 1, 6), star('b', 1, 3), star('a', 2, 2), star('b', 2, 5)].flat();
  const nodes = [...new Set(links.flatMap(({ source, target }) => [source, target]))].map((id) => ({ id }));
  const styled = [{ on: 'nodes', name: 'group', show: 'color' }];
  const on = (day) =>
    legendOf(
      { nodes, links },
      [`filter column=day min=${day} max=${day} drop_isolated=true`, 'louvain as=group'],
      'group',
      styled,
    );
  const [first, second] = [await on(1), await on(2)];
  expect([Object.keys(first), Object.keys(second)]).toEqual([
    ['a', 'b'],
    ['b', 'a'],
  ]);
  expect(second).toEqual(first);
});

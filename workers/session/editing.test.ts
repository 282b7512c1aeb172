import { expect, test } from 'vitest';
import { highestRows, standingOf } from '@/engine/store/order';
import { openEngine } from '@/test/engine';
import { nameEdge } from './editing';
import { summariseNodes } from './summary';

const engine = await openEngine();
const files = { 'links.csv': 'source,target,w\na,b,1\nb,c,5\na,b,5\na,b,1\na,b,5\nc,d,5\n' };
const opened = async (request) => ({ analysis: await engine.runner.run(engine.recipeFor(request)) });

test('a parallel edge is named as it stands before the filter that hides its neighbours', async () => {
  const current = await opened({ files, steps: ['filter edges="w > 1"'] });
  const nths = async (step) =>
    (await Promise.all([1, 2].map((edge) => nameEdge(current, { edge, step })))).map(({ nth }) => nth);
  expect(await nths(1)).toEqual([1, 2]);
  expect(await nths(0)).toEqual([2, 4]);
});

test('a selection is summed up', async () => {
  const current = await opened({
    files,
    steps: ['edit changes="set_node a age 1; set_node b age 4; tag t a b"'],
  });
  expect(await summariseNodes(current, [0, 1])).toMatchObject({
    inside: 4,
    leaving: 1,
    columns: [{ mean: 2.5 }, { commonest: { value: true, count: 2 } }],
    between: { count: 4 },
  });
});

test('equal scores have no leaders and no ranks', async () => {
  const { graph } = (await opened({ steps: ['ring n=7', 'pagerank'] })).analysis;
  const column = graph.column('nodes', 'pagerank');
  expect([await highestRows(graph, column, 8), await standingOf(graph, column, 0)]).toEqual([[], undefined]);
});

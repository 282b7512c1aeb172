import { expect, test } from 'vitest';
import { findSteps, offeredSteps, stepOperations } from './operations';

const best = (typed) => findSteps(typed).map(({ id }) => id);

test.each([
  ['important', /^(degree|pagerank)$/],
  ['who is most important?', /^(degree|pagerank)$/],
  ['brokers', /^betweenness$/],
  ['groups', /^(louvain|leiden)$/],
  ['clusters', /^(louvain|leiden)$/],
  ['split', /^partition$/],
  ['splitting', /^partition$/],
  ['route', /^shortest_path$/],
  ['how is A connected to B?', /^shortest_path$/],
  ['how are two nodes linked', /^shortest_path$/],
  ['who is most connected', /^degree$/],
  ['descendants', /^bfs$/],
  ['single point of failure', /^betweenness$/],
  ['missing links', /^predict_links$/],
  ['distance from', /^sssp$/],
  ['pager', /^pagerank$/],
])('"%s" finds its step first', (typed, expected) => {
  expect(best(typed)[0]).toMatch(expected);
});

test('a title or an id finds that very step, and nonsense finds none', () => {
  for (const { id, title } of stepOperations) expect([best(title)[0], best(id)[0]]).toEqual([id, id]);
  expect(best('qzx')).toEqual([]);
});

test('a learning step that the graph does not call for is listed only by its name', () => {
  const facts = { nodeCount: 3, edgeCount: 2, directed: false, columns: { nodes: [], edges: [] } };
  const learningFor = (typed) =>
    offeredSteps(facts, typed).flatMap(({ id, category }) => (category === 'learning' ? [id] : []));
  expect(['', 'groups', 'k-me'].map(learningFor)).toEqual([[], [], ['kmeans']]);
});

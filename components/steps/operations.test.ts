import { expect, test } from 'vitest';
import { findSteps, stepOperations } from './operations';

const best = (typed) => findSteps(typed).map(({ id }) => id);

test.each([
  ['important', /^(degree|pagerank)$/],
  ['who is most important?', /^(degree|pagerank)$/],
  ['brokers', /^betweenness$/],
  ['groups', /^(louvain|leiden)$/],
  ['split', /^partition$/],
  ['splitting', /^partition$/],
  ['route', /^shortest_path$/],
  ['missing links', /^predict_links$/],
  ['pager', /^pagerank$/],
])('"%s" finds its step first', (typed, expected) => {
  expect(best(typed)[0]).toMatch(expected);
});

test('a title or an id finds that very step, and nonsense finds none', () => {
  for (const { id, title } of stepOperations) expect([best(title)[0], best(id)[0]]).toEqual([id, id]);
  expect(best('qzx')).toEqual([]);
});

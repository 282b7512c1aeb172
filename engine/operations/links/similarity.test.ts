import { expect, test } from 'vitest';
import { neighborLists, range, total, variedGraphs } from '@/test/graphs';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

const SCORES = ['common_neighbors', 'adamic_adar', 'jaccard'];

function naiveScore(by, near, a, b) {
  const common = near[a].filter((node) => near[b].includes(node));
  if (by === 'common_neighbors') return common.length;
  if (by === 'jaccard') return common.length / (new Set([...near[a], ...near[b]]).size || 1);
  return total(common.map((node) => (near[node].length < 2 ? 0 : 1 / Math.log(near[node].length))));
}

test.each(variedGraphs)('edge scores equal those of sets: %s', async (_, graph) => {
  for (const way of ['both', 'out']) {
    const near = neighborLists(graph, { successorsOnly: way === 'out' });
    const { edges } = await run(graph, ...SCORES.map((by) => `${by} neighbors=${way}`));
    for (const by of SCORES) {
      const expected = graph.edges.map(({ source, target }) => naiveScore(by, near, source, target));
      expectClose(
        edges.map((edge) => edge[by]),
        expected,
      );
    }
  }
});

test.each(variedGraphs)('predicted links are the best of all absent pairs: %s', async (_, graph) => {
  const near = neighborLists(graph);
  const absent = near.flatMap((list, a) =>
    range(graph.nodeCount)
      .filter((b) => a < b && !list.includes(b))
      .map((b) => [a, b]),
  );
  for (const by of SCORES) {
    const ranked = absent
      .map(([a, b]) => ({ source: String(a), target: String(b), score: naiveScore(by, near, a, b) }))
      .filter(({ score }) => score > 0)
      .sort((one, other) => other.score - one.score);
    for (const top of [3, 1000]) {
      expect((await run(graph, `predict_links by=${by} top=${top}`)).table).toEqual(ranked.slice(0, top));
    }
  }
});

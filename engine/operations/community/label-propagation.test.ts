import { expect, test } from 'vitest';
import { graphOf, range, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';
import { openThreads } from '@/test/threads';

const run = await openOperations();
const runOnThreads = await openOperations(await openThreads(3));

/** The labels with the most votes at a node, the smallest first. */
function winners({ edges }, labels, node) {
  const votes = edges.flatMap(({ source, target }) => [
    ...(source === node ? [labels[target]] : []),
    ...(target === node ? [labels[source]] : []),
  ]);
  const count = (label) => votes.filter((vote) => vote === label).length;
  const most = Math.max(...votes.map(count));
  return votes.length === 0
    ? [labels[node]]
    : votes.filter((vote) => count(vote) === most).sort((a, b) => (a < b ? -1 : 1));
}

const afterRounds = (graph, start, rounds) =>
  range(rounds).reduce((labels) => labels.map((_, node) => winners(graph, labels, node)[0]), start);

test.each(variedGraphs)('equals full synchronous rounds: %s', async (_, graph) => {
  for (const rounds of [0, 1, 4, 15]) {
    const { column, summary } = await run(graph, `label_propagation iterations=${rounds}`);
    const expected = afterRounds(graph, range(graph.nodeCount), rounds);
    expect(column('label_propagation')).toEqual(expected.map(String));
    expect(summary.count).toBe(new Set(expected).size);
  }
  for (const [initial, start] of [
    ['kind', graph.kinds],
    ['boost', graph.boosts],
  ]) {
    const { column } = await run(graph, `label_propagation iterations=3 initial=${initial}`);
    expect(column('label_propagation')).toEqual(afterRounds(graph, start, 3));
  }
});

test.each(variedGraphs)('in turns, every node settles on a commonest label: %s', async (_, graph) => {
  for (const randomTies of [false, true]) {
    const { column, warnings } = await run(
      graph,
      `label_propagation synchronous=false random_ties=${randomTies}`,
    );
    const labels = column('label_propagation').map(Number);
    expect(warnings).toEqual([]);
    for (const [node, label] of labels.entries()) {
      expect(winners(graph, labels, node).slice(0, randomTies ? undefined : 1)).toContain(label);
    }
  }
});

test('random ties follow the seed', async () => {
  const star = graphOf(4, [
    [0, 1],
    [0, 2],
    [0, 3],
  ]);
  const picks = new Set();
  for (const seed of range(15)) {
    const { nodes } = await run(star, `label_propagation iterations=1 random_ties=true seed=${seed}`);
    picks.add(nodes[0].label_propagation);
  }
  expect([...picks].sort()).toEqual(['1', '2', '3']);
});

test('fills in missing labels, and warns of labels that swap for ever', async () => {
  const graph = {
    ...graphOf(4, [
      [0, 1],
      [1, 2],
    ]),
    kinds: ['x', null, null, null],
  };
  const filled = await run(graph, 'label_propagation initial=kind as=filled');
  expect(filled.column('filled')).toEqual(['x', 'x', 'x', null]);
  expect(filled).toMatchObject({
    warnings: [],
    columns: [{ show: 'color' }],
    summary: { count: 1, iterations: 3 },
  });
  expect((await run(graph, 'label_propagation')).warnings).toEqual([
    expect.stringContaining('still changing'),
  ]);
});

test('three threads give the labels of one', async () => {
  const steps = ['watts_strogatz n=12000 k=8 beta=0.2', 'label_propagation random_ties=true'];
  expect((await runOnThreads(null, ...steps)).nodes).toEqual((await run(null, ...steps)).nodes);
});

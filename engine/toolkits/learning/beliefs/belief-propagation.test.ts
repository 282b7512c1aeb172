import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { graphOf, plantedGraph, range, total } from '@/test/graphs';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();
const LABELS = ['a', 'b', 'c'];

/** Each node's probability of each label, summed over every labelling. */
function enumerate({ kinds, edges }, affinity) {
  const labellings = kinds.reduce(
    (starts, kind) => starts.flatMap((start) => (kind ? [kind] : LABELS).map((label) => [...start, label])),
    [[]],
  );
  const odds = labellings.map(
    (labels) =>
      affinity ** total(edges.map(({ source, target, w }) => (labels[source] === labels[target] ? w : 0))),
  );
  return (label) =>
    kinds.map((_, node) => total(odds.filter((_, index) => labellings[index][node] === label)) / total(odds));
}

test.each([
  [1, 3, 0],
  [2, 0.3, 0],
  [3, 20, 0],
  [4, 1.5, 0.5],
])('is exact on random tree %i, with affinity %d and damping %d', async (seed, affinity, damping) => {
  const random = new Random(seed);
  const branches = range(9).map((node) => [node + 1, random.below(node + 1), 2 * random.fraction()]);
  // A parallel edge, a loop and a node apart leave it a forest.
  const graph = graphOf(11, [...branches, branches[4], [2, 2]], { directed: seed % 2 === 0 });
  graph.kinds = range(11).map((node) => LABELS[[9, 7, 4].indexOf(node)] ?? null);
  const { column } = await run(
    graph,
    `belief_propagation label=kind weight=w affinity=${affinity} damping=${damping}`,
  );
  const exact = enumerate(graph, affinity);
  for (const label of LABELS) expectClose(column(`p_${label}`), exact(label), 8);
  expect(column('belief_propagation')[10]).toBeNull();
});

test('labels planted groups from two known nodes in each', async () => {
  const graph = plantedGraph(1, { groups: 3, size: 30, inside: 0.3, between: 0.01 });
  const truth = range(90).map((node) => LABELS[Math.floor(node / 30)]);
  graph.kinds = truth.map((label, node) => (node % 15 === 0 ? label : null));
  const { column, warnings } = await run(graph, 'belief_propagation label=kind');
  expect([column('belief_propagation'), warnings]).toEqual([truth, []]);
});

test('a hub of thousands neither overflows nor loses the one vote that decides', async () => {
  const graph = graphOf(
    4002,
    range(4001).map((leaf) => [0, leaf + 1]),
  );
  graph.kinds = range(4002).map((node) => (node === 0 ? null : 'Aa'[node % 2]));
  const { nodes } = await run(graph, 'belief_propagation label=kind affinity=3');
  expect(nodes[0]).toMatchObject({ belief_propagation: 'a', confidence: expect.closeTo(0.75, 6) });
  expect(nodes[0].p_A_2).toBeCloseTo(0.25, 6);
});

test('needs two labels', async () => {
  await expect(run(graphOf(1, []), 'belief_propagation label=kind')).rejects.toThrow('column "kind" has 1');
});

import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { alone } from '@/engine/parallel/kernel';
import { graphOf, randomGraph, range, variedGraphs } from '@/test/graphs';
import { propagationCoarsening } from './propagation-coarsening';

function coarsen({ nodeCount, directed, edges }, idOrder = Int32Array.from(range(nodeCount))) {
  const sources = Int32Array.from(edges, (edge) => edge.source);
  const targets = Int32Array.from(edges, (edge) => edge.target);
  return [...propagationCoarsening({ edges: { nodeCount, directed, sources, targets }, idOrder }, alone())];
}

/** Every node in every round. A history lists a node's labels, the latest first. */
function naiveLabels({ nodeCount, directed, edges }, idOrder) {
  const arcs = edges
    .flatMap(({ source, target }) => [[source, target], ...(directed ? [] : [[target, source]])])
    .filter(([from, to]) => from !== to);
  const senders = range(nodeCount).map((v) => arcs.filter(([, to]) => to === v).map(([from]) => from));
  const histories = range(nodeCount).map((v) => [v, v, v]);
  const current = () => histories.map(([label]) => label);
  for (let flags = [true]; flags.includes(true); ) {
    const before = current();
    for (const v of range(nodeCount)) {
      const offers = before[v] === v ? senders[v].filter((u) => before[u] === u) : [];
      const votes = (u) => [v, ...offers].filter((offer) => offer === u).length;
      if (offers.length > 0) histories[v].unshift([...idOrder].sort((a, b) => votes(b) - votes(a))[0]);
    }
    const sent = current();
    flags = range(nodeCount).map((v) => {
      if (senders[v].length === 0 || senders[v].some((u) => sent[u] === sent[v]))
        return sent[v] !== before[v];
      histories[v].unshift(v);
      return sent[v] !== v && sent[v] !== histories[v][3];
    });
  }
  return current();
}

test('gives the labels of full rounds, in any order of ids', () => {
  const drawn = range(300).map((seed) =>
    randomGraph(seed, { nodeCount: 20, edgeCount: 15 + (seed % 70), directed: seed % 2 === 0 }),
  );
  for (const [seed, graph] of [...variedGraphs.map(([, varied]) => varied), ...drawn].entries()) {
    const idOrder = new Random(seed).permutation(graph.nodeCount);
    expect(coarsen(graph, idOrder)).toEqual(naiveLabels(graph, idOrder));
  }
});

test.each([
  ['01 12 21', true, [0, 0, 2]],
  ['01 12 20', false, [0, 0, 0]],
  ['01 12', false, [0, 0, 2]],
  ['21 10', true, [0, 1, 2]],
  ['01 12 23 34 40', true, [0, 0, 2, 2, 4]],
])("gives SparklingGraph's groups for %s", (text, directed, labels) => {
  const pairs = text.split(' ').map((pair) => [...pair].map(Number));
  expect(coarsen(graphOf(labels.length, pairs, { directed }))).toEqual(labels);
});

test.each([false, true])('pairs up a long path, directed: %s', (directed) => {
  const pairs = range(199_999).map((node) => [node, node + 1]);
  const labels = coarsen(graphOf(200_000, pairs, { directed }));
  expect(labels.every((label, node) => label === node - (node % 2))).toBe(true);
});

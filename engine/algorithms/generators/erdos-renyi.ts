/**
 * Uniform random graphs (Erdős and Rényi, 1959; Gilbert, 1959). G(n, p) skips from edge to edge, and
 * G(n, m) uses Floyd's sampling, which never draws twice for one edge, however dense the graph.
 */
import { PairSet } from '@/engine/algorithms/pair-set';
import { Random } from '@/engine/core/random';
import type { EdgeList } from '@/engine/graph/csr';
import { EdgeWriter } from '@/engine/graph/edge-writer';
import { defineKernel } from '@/engine/parallel/kernel';
import { eachWithChance, fineFraction, pairCount, withPair } from './pairs';

interface RandomGraph {
  n: number;
  directed: boolean;
  seed: number;
}

export const edgesByChance = defineKernel(
  'edges by chance',
  ({ n, p, directed, seed }: RandomGraph & { p: number }, team): EdgeList => {
    const pairs = pairCount(n, directed);
    const edges = new EdgeWriter(p * pairs, team);
    const add = edges.add.bind(edges);
    eachWithChance(new Random(seed), p, [0, pairs], (pair) => withPair(pair, directed, add));
    return edges.finish(n, directed);
  },
);

export const edgesByCount = defineKernel(
  'edges by count',
  ({ n, m, directed, seed }: RandomGraph & { m: number }, team): EdgeList => {
    const pairs = pairCount(n, directed);
    const random = new Random(seed);
    const taken = new PairSet(m);
    const edges = new EdgeWriter(m, team);
    const addIfNew = (source: number, target: number) => {
      if (taken.add(source, target)) edges.add(source, target);
    };
    for (let last = pairs - m; last < pairs; last++) {
      const before = edges.count;
      withPair(Math.floor(fineFraction(random) * (last + 1)), directed, addIfNew);
      if (edges.count === before) withPair(last, directed, addIfNew);
    }
    return edges.finish(n, directed);
  },
);

import { expect, test } from 'vitest';
import { buildArcs } from '@/engine/graph/arc-sort';
import { randomGraph, range } from '@/test/graphs';
import { naiveModularity } from '@/test/naive-modularity';
import { firstLevel } from './level';
import { Mover } from './mover';

test.each([false, true])(
  'a move gains the most modularity that it can, and says how much (directed: %s)',
  (directed) => {
    const [nodeCount, edgeCount] = [12, 30];
    const graph = randomGraph(1, { nodeCount, edgeCount, directed });
    const endsOf = (end) => Int32Array.from(graph.edges, (edge) => edge[end]);
    const edges = { nodeCount, directed, sources: endsOf('source'), targets: endsOf('target') };
    const { level, rules } = firstLevel({ edges, graph: buildArcs(edges, 'both'), resolution: 1 });
    const communityOf = Int32Array.from(range(nodeCount), (node) => node % 3);
    const mover = new Mover(level, communityOf, rules.penalty);
    const scoreOf = (groups) => edgeCount * naiveModularity(graph, [...groups]);

    const gains = range(nodeCount).map((node) => {
      const before = scoreOf(communityOf);
      const best = Math.max(
        ...range(nodeCount).map((community) => scoreOf(communityOf.with(node, community))),
      );
      const gain = mover.move(node);
      expect(scoreOf(communityOf)).toBeCloseTo(best, 9);
      expect(gain).toBeCloseTo(best - before, 9);
      return gain;
    });
    expect(Math.max(...gains)).toBeGreaterThan(0.5);
  },
);

import { expect, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { buildArcs } from '@/engine/graph/arc-sort';
import { alone } from '@/engine/parallel/kernel';
import { firstLevel } from './level';
import { planRefinement, refine } from './refinement';

test('a directed level whose strengths are equal both ways is refined as an undirected one', () => {
  const random = new Random(1);
  const ends = () => Int32Array.from({ length: 900 }, () => random.below(150));
  const edges = { nodeCount: 150, directed: false, sources: ends(), targets: ends() };
  const { level, rules } = firstLevel({ edges, graph: buildArcs(edges, 'both'), resolution: 0.8 });
  const order = random.permutation(150);
  const partsWith = (entering) => {
    const plan = planRefinement(
      order.map((_, node) => node % 2),
      order,
    );
    refine({ ...plan, level: { ...level, entering }, penalty: rules.penalty }, alone());
    return plan.partOf;
  };
  const parts = partsWith(level.leaving);
  expect(new Set(parts).size).toBeLessThan(100);
  expect(partsWith(level.leaving.slice())).toEqual(parts);
});

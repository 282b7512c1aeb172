import { expect, test } from 'vitest';
import { variedGraphs } from '@/test/graphs';
import { naiveModularity } from '@/test/naive-modularity';
import { openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('equals the sum over pairs: %s', async (_, graph) => {
  const plain = await run(graph, 'modularity community=kind');
  expect(plain.summary.value).toBeCloseTo(naiveModularity(graph, graph.kinds), 12);
  const tuned = await run(graph, 'modularity community=boost weight=w resolution=1.5');
  const expected = naiveModularity(graph, graph.boosts, { weighted: true, resolution: 1.5 });
  expect(tuned.summary.value).toBeCloseTo(expected, 12);
});

import { expect, test } from 'vitest';
import { neighborLists, range, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();

function naiveCores(graph) {
  const near = neighborLists(graph);
  const cores = near.map(() => 0);
  const left = new Set(range(graph.nodeCount));
  for (let k = 1; left.size > 0; k++) {
    const isWeak = (node) => near[node].filter((other) => left.has(other)).length < k;
    while ([...left].some(isWeak)) left.delete([...left].find(isWeak));
    for (const node of left) cores[node] = k;
  }
  return cores;
}

test.each(variedGraphs)('equals pruning each k-core in turn: %s', async (_, graph) => {
  const cores = naiveCores(graph);
  const degeneracy = Math.max(0, ...cores);
  const { column, summary } = await run(graph, 'core');
  expect(column('core')).toEqual(cores);
  expect(summary).toEqual({ degeneracy, innermost: cores.filter((k) => k === degeneracy).length });
});

import { test } from 'vitest';
import { range, total, variedGraphs, weightMatrix } from '@/test/graphs';
import { times, transpose } from '@/test/naive-centrality';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

const normalize = (values) =>
  values.map((value) => (total(values) ? value / total(values) : 1 / values.length));

test.each(variedGraphs)('equals dense iteration: %s', async (_, graph) => {
  const { column, summary } = await run(graph, 'hits weight=w');
  const matrix = weightMatrix(graph, { weighted: true });
  const transposed = transpose(matrix);
  let hub = matrix.map(() => 1);
  for (const _ of range(2 * summary.iterations)) hub = normalize(times(matrix, times(transposed, hub)));
  expectClose(column('hub'), hub, 7);
  expectClose(column('authority'), normalize(times(transposed, hub)), 7);
});

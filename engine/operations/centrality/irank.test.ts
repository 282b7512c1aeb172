import { test } from 'vitest';
import { range, total, variedGraphs, weightMatrix } from '@/test/graphs';
import { times, transpose } from '@/test/naive-centrality';
import { expectClose, openOperations } from '@/test/operations';

const run = await openOperations();

test.each(variedGraphs)('equals its recurrence: %s', async (_, graph) => {
  const start = graph.kinds.map((kind) => 1 / graph.kinds.filter((other) => other === kind).length);
  const moves = transpose(
    weightMatrix(graph).map((row) => row.map((w) => (total(row) ? w / total(row) : 1 / row.length))),
  );
  let ranks = start;
  for (const _ of range(100)) ranks = times(moves, ranks).map((rank, node) => 0.3 * start[node] + 0.7 * rank);
  expectClose((await run(graph, 'irank group=kind damping=0.7')).column('irank'), ranks, 8);
});

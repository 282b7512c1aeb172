import { expect, test } from 'vitest';
import { expectClose, openOperations } from '@/test/operations';
import { openThreads } from '@/test/threads';

const [runInline, runOnThreads] = [await openOperations(), await openOperations(await openThreads(3))];

test('the answers on three threads are those on one', async () => {
  const columns = ['degree', 'pagerank', 'local_clustering', 'louvain', 'partition'];
  const steps = [
    'watts_strogatz n=12000 k=8 beta=0.2 directed=true',
    ...columns.map((op) => (op === 'partition' ? 'partition parts=5' : op)),
  ];
  const [one, three] = [await runInline(null, ...steps), await runOnThreads(null, ...steps)];
  expect(three.edges).toEqual(one.edges);
  for (const name of columns) expectClose(three.column(name), one.column(name), 14);
});

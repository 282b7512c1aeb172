import { expect, test } from 'vitest';
import { openEngine } from '@/test/engine';
import { nodesInIdOrder } from './id-order';

const { run } = await openEngine();

test.each([
  [['-20', '-11', '-3', '0', '007', '7', '10', `1${'0'.repeat(45)}`]],
  [['10', '9', 'B', 'a', '\uffee', '😀']],
])('orders %j', async (ordered) => {
  const rows = ordered.map((id) => `${id},${id}`).reverse();
  const { stored, nodes } = await run({ files: { 'a.csv': ['source,target', ...rows].join('\n') } });
  expect(Array.from(await nodesInIdOrder(stored), (node) => nodes[node].id)).toEqual(ordered);
});

import type { EdgeList } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { sharedInt32 } from '@/engine/parallel/memory';

export const star = defineKernel('star', ({ n, directed }: { n: number; directed: boolean }): EdgeList => {
  const targets = sharedInt32(Math.max(0, n - 1));
  for (let edge = 0; edge < targets.length; edge++) targets[edge] = edge + 1;
  return { nodeCount: n, directed, sources: sharedInt32(targets.length), targets };
});

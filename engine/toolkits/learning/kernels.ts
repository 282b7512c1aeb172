// Each declaration imports this file, so that a worker knows the kernels by name before it has their code.
import { lazyKernel } from '@/engine/parallel/kernel';

export const prepareKernel = lazyKernel(
  'split ratings',
  async () => (await import('./recommend/prepare')).prepare,
);
export const trainKernel = lazyKernel(
  'factorise ratings',
  async () => (await import('./recommend/train')).train,
);
export const topItemsKernel = lazyKernel(
  'top items',
  async () => (await import('./recommend/top-items')).findTopItems,
);
export const ldaKernel = lazyKernel('lda', async () => (await import('./topics/lda')).fitTopics);
export const lloydKernel = lazyKernel('lloyd', async () => (await import('./points/lloyd')).cluster);
export const treeKernel = lazyKernel('k-d tree', async () => (await import('./points/kd-tree')).buildTree);
export const nearestKernel = lazyKernel(
  'nearest points',
  async () => (await import('./points/nearest')).meanDistances,
);
export const sumProductKernel = lazyKernel(
  'sum-product',
  async () => (await import('./beliefs/sum-product')).propagate,
);

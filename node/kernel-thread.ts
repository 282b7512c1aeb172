import { parentPort } from 'node:worker_threads';
import { hasKernel } from '@/engine/parallel/kernel';
import { type KernelRequest, serveKernel } from '@/engine/parallel/serve-kernels';

parentPort?.on('message', async (request: KernelRequest) => {
  // The build adds the pure kernels to this module, and most runs need no others.
  if (!hasKernel(request.kernel)) await import('@/engine/recipe/kernels');
  await serveKernel(request, (reply) => parentPort?.postMessage(reply));
});

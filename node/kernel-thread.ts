import { parentPort } from 'node:worker_threads';
import '@/engine/recipe/kernels';
import { serveKernel } from '@/engine/parallel/serve-kernels';

parentPort?.on('message', (request) => serveKernel(request, (reply) => parentPort?.postMessage(reply)));

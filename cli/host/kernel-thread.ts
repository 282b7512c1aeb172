import { parentPort } from 'node:worker_threads';
// Kernels register themselves as their modules load.
import '@/engine/graph/topology';
import '@/engine/operations/catalogue';
import '@/engine/scene/placement';
import '@/engine/scene/placement';
import { serveKernel } from '@/engine/parallel/serve-kernels';

parentPort?.on('message', (request) => serveKernel(request, (reply) => parentPort?.postMessage(reply)));

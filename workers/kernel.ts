// Kernels register themselves as their modules load.
import '@/engine/operations/catalogue';
import '@/engine/scene/builder';
import { serveKernel } from '@/engine/parallel/serve-kernels';

self.onmessage = (event) => serveKernel(event.data, (reply) => self.postMessage(reply));

import '@/engine/recipe/kernels';
import { serveKernel } from '@/engine/parallel/serve-kernels';

self.onmessage = (event) => serveKernel(event.data, (reply) => self.postMessage(reply));

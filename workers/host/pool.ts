import { canShareMemory } from '@/engine/parallel/memory';
import { mostlyInlinePool, type Pool } from '@/engine/parallel/pool';
import { type SpawnWorker, WorkerPool } from '@/engine/parallel/worker-pool';

const spawn: SpawnWorker = ({ onReply, onDeath }) => {
  const worker = new Worker(new URL('../kernel.ts', import.meta.url), { type: 'module' });
  worker.onmessage = (event) => onReply(event.data);
  worker.onerror = (event) => {
    // Otherwise the page would hear of it, and replace the analysis worker too.
    event.preventDefault();
    onDeath(event.message || 'it could not be loaded');
  };
  return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
};

/** Even one thread gets a worker, so that this one stays free to answer the page. */
export function openPool(threads: number): Pool {
  return canShareMemory ? new WorkerPool(spawn, threads) : mostlyInlinePool(() => new WorkerPool(spawn, 1));
}

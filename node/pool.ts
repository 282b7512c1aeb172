import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { mostlyInlinePool, type Pool } from '@/engine/parallel/pool';
import { type KernelWorker, type SpawnWorker, WorkerPool } from '@/engine/parallel/worker-pool';

/** Each worker costs memory and start-up time, which a small graph on a large machine never repays. */
const MAX_DEFAULT_THREADS = 16;

export const defaultThreads = (): number => Math.min(availableParallelism(), MAX_DEFAULT_THREADS);

export function threadSpawner(entry: URL | string): SpawnWorker {
  return ({ onReply, onDeath }) => {
    const worker = new Worker(entry);
    worker.on('message', onReply);
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', (code) => onDeath(`exit code ${code}`));
    return { post: (request) => worker.postMessage(request), terminate: () => void worker.terminate() };
  };
}

/** Starts each worker only when it is first given something to do. */
export function onDemand(spawn: SpawnWorker): SpawnWorker {
  return (listener) => {
    let worker: KernelWorker | undefined;
    return {
      post(request) {
        worker ??= spawn(listener);
        worker.post(request);
      },
      terminate: () => worker?.terminate(),
    };
  };
}

/** `entry` is the bundle of `kernel-thread.ts`. One thread seldom needs a worker. */
export function openPool(threads: number, entry: URL | string): Pool {
  const open = () => new WorkerPool(threadSpawner(entry), threads);
  return threads === 1 ? mostlyInlinePool(open) : open();
}

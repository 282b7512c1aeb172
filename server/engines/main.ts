/** The entry point of an engine process. */
import { tmpdir } from 'node:os';
import { Worker } from 'node:worker_threads';
import { explain } from '@/engine/core/errors';
import { LIFELINE_THREAD } from '@/node/installed';
import { DataFolder } from '@/server/data-folder';
import { openHost } from './host';
import { ENGINE_KINDS, type EngineKind } from './kinds';
import { ownMemory } from './own-memory';
import type { FromEngine, Method, Startup, ToEngine } from './protocol';

// The server made the temporary folder for this process alone.
const lifeline = new Worker(LIFELINE_THREAD, { workerData: tmpdir() });
const wakeLifeline = () => lifeline.postMessage('wake');
process.on('message', wakeLifeline).on('disconnect', wakeLifeline);

// Without a callback, sending to a server that has gone would throw before the lifeline tidies up.
const send = (message: FromEngine) => void process.send?.(message, undefined, undefined, () => {});

async function openMethods({ kind, root, threads }: Startup): Promise<Record<string, Method<unknown>>> {
  const data = new DataFolder(root);
  const [{ open }, host] = await Promise.all([ENGINE_KINDS[kind as EngineKind](), openHost(data, threads)]);
  const methods: object = await open({ host, data, emit: (event: unknown) => send({ event }) });
  return methods as Record<string, Method<unknown>>;
}

let opening: ReturnType<typeof openMethods> | undefined;
const running = new Map<number, AbortController>();

async function answer(id: number, method: string, input: unknown): Promise<void> {
  const stopper = new AbortController();
  running.set(id, stopper);
  try {
    opening ??= openMethods(JSON.parse(process.argv[2]));
    const job = { signal: stopper.signal, progress: (progress: number) => send({ id, progress }) };
    const output = await (await opening)[method](input, job);
    send({ id, output, memory: ownMemory() });
  } catch (error) {
    send({ id, error: explain(error) });
  } finally {
    running.delete(id);
  }
}

process.on('message', (message: ToEngine) => {
  if ('cancel' in message) running.get(message.cancel)?.abort();
  else void answer(message.id, message.method, message.input);
});

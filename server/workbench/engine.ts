/** A workbench's session, inside its engine process. The server passes bytes to and fro, and reads none. */
import { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import { formatBytes } from '@/engine/core/words';
import { type Call, MAX_CALL_BYTES } from '@/engine/hosting/remote';
import { unpack } from '@/engine/hosting/wire';
import { WorkerPool } from '@/engine/parallel/worker-pool';
import { KERNEL_THREAD } from '@/node/installed';
import { onDemand, threadSpawner } from '@/node/pool';
import type { EngineContext } from '@/server/engines/protocol';
import { Session } from '@/workers/session/session';
import { callsOf } from './calls';
import { Outbox, type Piece } from './outbox';
import { SessionFiles } from './session-files';

const callSchema = z.strictObject({ id: z.int(), method: z.string(), args: z.array(z.unknown()) });

function callIn(packed: ArrayBuffer): Call {
  try {
    return callSchema.parse(unpack(packed));
  } catch {
    throw new InputError('This is not a call that the workbench makes.');
  }
}

export async function open({ host: { database, pool }, data }: EngineContext) {
  const files = new SessionFiles(data);
  const session = new Session();
  await session.startOn({
    pool,
    threads: pool.compute(unwatched).threads,
    openDatabase: async () => database,
    openLayoutPool: () => new WorkerPool(onDemand(threadSpawner(KERNEL_THREAD)), 1),
    open: (source) => files.open(source),
  });
  const calls = callsOf(session, files);
  const outbox = new Outbox();
  let received = new Blob([]);

  async function answer({ id, method, args }: Call): Promise<void> {
    try {
      const work = calls.get(method);
      if (!work)
        throw new InputError('The server has no such call. Reload the page to get its version of Weft.');
      outbox.put({ id, result: await work(args, (...event) => outbox.put({ id, event })) });
    } catch (error) {
      const { name, message } = error instanceof Error ? error : new Error(String(error));
      outbox.put({ id, error: { name, message } });
    }
  }

  return {
    async receive({ bytes, isLast }: Piece): Promise<void> {
      const call = new Blob([received, bytes]);
      const isTooLarge = call.size > MAX_CALL_BYTES;
      received = isLast || isTooLarge ? new Blob([]) : call;
      if (isTooLarge) throw new InputError(`A call can have ${formatBytes(MAX_CALL_BYTES)} at most.`);
      if (isLast) void answer(callIn(await call.arrayBuffer()));
    },
    take: (_: undefined) => outbox.take(),
  };
}

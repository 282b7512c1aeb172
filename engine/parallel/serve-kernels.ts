import { Cancelled, InputError } from '@/engine/core/errors';
import { findKernel } from './kernel';
import { SharedTeam } from './shared-team';

export interface KernelRequest {
  kernel: string;
  input: unknown;
  rank: number;
  size: number;
  control: Int32Array;
}

export type KernelReply =
  | { kind: 'progress'; fraction: number }
  | { kind: 'done'; output: unknown }
  | { kind: 'halted' }
  | { kind: 'failed'; message: string; isInputError: boolean };

const PROGRESS_INTERVAL_MS = 50;

/** The worker's side of the pool: runs one request to its end. */
export async function serveKernel(
  request: KernelRequest,
  reply: (message: KernelReply) => void,
): Promise<void> {
  let reportedAt = performance.now();
  const team = new SharedTeam(request.rank, request.size, request.control, (fraction) => {
    const now = performance.now();
    if (now - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = now;
    reply({ kind: 'progress', fraction });
  });
  try {
    // A kernel may first have to load a library.
    const output = await findKernel(request.kernel)(request.input, team);
    reply({ kind: 'done', output: request.rank === 0 ? output : undefined });
  } catch (error) {
    if (error instanceof Cancelled) {
      reply({ kind: 'halted' });
      return;
    }
    const message = error instanceof Error ? error.message : String(error);
    reply({ kind: 'failed', message, isInputError: error instanceof InputError });
  }
}

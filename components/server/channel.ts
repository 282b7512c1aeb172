import { pageRelease } from '@/components/state/app-url';
import { InputError } from '@/engine/core/errors';
import { formatBytes } from '@/engine/core/words';
import {
  type Call,
  MAX_CALL_BYTES,
  MORE_HEADER,
  PIECE_BYTES,
  POLL_MS,
  type Reply,
} from '@/engine/hosting/remote';
import { pack, unpack } from '@/engine/hosting/wire';
import { request, unreachable, withToken } from './requests';
import { readNote, writeNote } from './tab-notes';

/** A server that is silent for this long has gone without closing the connection. */
const SILENCE_MS = 3 * POLL_MS;

interface Waiting {
  resolve(result: unknown): void;
  reject(error: Error): void;
  tell?(...event: unknown[]): void;
}

/** Gives the session's path. A closing page's request may never leave, so the tab's next session repeats it. */
async function openSession(): Promise<string> {
  const lastClosed = readNote('session');
  if (lastClosed) await request(lastClosed, { method: 'DELETE' });
  const response = await request('sessions', {
    method: 'POST',
    body: JSON.stringify({ release: pageRelease() }),
  });
  return `sessions/${(await response.json()).id}`;
}

function closeSession(path: string): Promise<Response> {
  writeNote('session', path);
  return request(path, { method: 'DELETE', keepalive: true });
}

/** Calls to one session on the server, which opens with the channel and ends with it. */
export class Channel {
  private readonly waiting = new Map<number, Waiting>();
  private readonly closing = new AbortController();
  private readonly opened: Promise<string>;
  private lastPost: Promise<unknown> = Promise.resolve();
  private lastId = 0;
  private isListening = false;
  private readonly heartbeat = setInterval(() => this.beat().catch(this.fail), POLL_MS);

  /** After `onBroken`, no call is answered. */
  constructor(private readonly onBroken: (error: Error) => void) {
    this.opened = withToken(openSession);
    this.opened.catch(this.fail);
    window.addEventListener('pagehide', () => this.release(), { signal: this.closing.signal });
  }

  call<Result>(method: string, args: unknown[], tell?: (...event: never[]) => void): Promise<Result> {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      const body = pack({ id, method, args } satisfies Call);
      if (body.size > MAX_CALL_BYTES) {
        throw new InputError(`At most ${formatBytes(MAX_CALL_BYTES)} can be sent to the server at once.`);
      }
      this.waiting.set(id, { resolve, reject, tell } as Waiting);
      // One at a time, so that a cancel never overtakes its run.
      this.lastPost = this.lastPost.then(() => this.post(body)).catch(this.fail);
      this.listen().catch(this.fail);
    });
  }

  close(): void {
    this.closing.abort();
    clearInterval(this.heartbeat);
    this.release();
  }

  private release(): void {
    this.opened.then(closeSession).catch(() => {});
  }

  private readonly fail = (error: Error): void => {
    if (!this.closing.signal.aborted) this.onBroken(error);
  };

  private async beat(): Promise<void> {
    if (!this.isListening) await request(await this.opened, { signal: AbortSignal.timeout(SILENCE_MS) });
  }

  private async post(call: Blob): Promise<void> {
    for (let start = 0; start < call.size; start += PIECE_BYTES) {
      const end = start + PIECE_BYTES;
      const headers = end < call.size ? { [MORE_HEADER]: '1' } : undefined;
      const { signal } = this.closing;
      await request(await this.opened, { method: 'POST', body: call.slice(start, end), headers, signal });
    }
  }

  private async listen(): Promise<void> {
    if (this.isListening) return;
    this.isListening = true;
    const path = await this.opened;
    let pieces: Blob[] = [];
    while (this.waiting.size > 0 || pieces.length > 0) {
      const response = await request(`${path}/replies`, { signal: AbortSignal.timeout(SILENCE_MS) });
      const piece = await response.blob().catch(() => Promise.reject(unreachable()));
      if (piece.size === 0) continue;
      pieces.push(piece);
      if (response.headers.has(MORE_HEADER)) continue;
      for (const reply of unpack(await new Blob(pieces).arrayBuffer()) as Reply[]) this.hear(reply);
      pieces = [];
    }
    this.isListening = false;
  }

  private hear(reply: Reply): void {
    const waiting = this.waiting.get(reply.id);
    if ('event' in reply) return void waiting?.tell?.(...reply.event);
    this.waiting.delete(reply.id);
    if ('error' in reply) waiting?.reject(Object.assign(new Error(), reply.error));
    else waiting?.resolve(reply.result);
  }
}

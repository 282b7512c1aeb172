import { randomUUID } from 'node:crypto';
import { explain } from '@/engine/core/errors';
import { POLL_MS, STOPPED_STATUS } from '@/engine/hosting/remote';
import { ApiError } from '@/server/api/wire';
import type { Engine, Engines } from '@/server/engines/engines';
import type { Piece } from './outbox';

const MINUTE = 60_000;
/** A browser lets a tab in the background give a sign of life only once a minute. */
const SILENCE_MS = 3 * MINUTE;
const IDLE_MS = 60 * MINUTE;

/** One page's engine process. It ends when the page has gone, or has long asked for nothing. */
class OpenSession {
  private readonly silence: NodeJS.Timeout;
  private readonly idleness: NodeJS.Timeout;
  private taking?: Promise<Piece>;

  constructor(
    private readonly engine: Engine<'session'>,
    private readonly forget: () => void,
  ) {
    this.silence = setTimeout(() => this.close(), SILENCE_MS).unref();
    this.idleness = setTimeout(() => this.close(), IDLE_MS).unref();
  }

  /** A session whose process has died stays listed, so that its page can learn why. */
  hearFromPage(): void {
    this.silence.refresh();
    this.refuseIfStopped();
  }

  async receive(piece: Piece): Promise<void> {
    this.idleness.refresh();
    await this.engine.call('receive', piece).finally(() => this.refuseIfStopped());
  }

  /** The next piece of its replies, or nothing if none comes soon. */
  async take(): Promise<Piece | undefined> {
    this.idleness.refresh();
    this.taking ??= this.engine.call('take', undefined);
    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), POLL_MS);
    });
    try {
      const piece = await Promise.race([this.taking, timeout]);
      if (piece) this.taking = undefined;
      return piece;
    } finally {
      clearTimeout(timer);
      this.refuseIfStopped();
    }
  }

  close(): void {
    clearTimeout(this.silence);
    clearTimeout(this.idleness);
    this.engine.stop('The session was closed.');
    this.forget();
  }

  private refuseIfStopped(): void {
    const { aborted, reason } = this.engine.ended;
    if (aborted) throw new ApiError(STOPPED_STATUS, explain(reason));
  }
}

export class Sessions {
  private readonly open = new Map<string, OpenSession>();

  constructor(private readonly engines: Pick<Engines, 'start'>) {}

  /** Gives an id that cannot be guessed, so one page never reaches another's analysis. */
  start(): string {
    const id = randomUUID();
    this.open.set(id, new OpenSession(this.engines.start('session'), () => this.open.delete(id)));
    return id;
  }

  get(id: string): OpenSession {
    const session = this.open.get(id);
    if (!session) {
      throw new ApiError(404, 'The server has let go of this analysis, after a restart or a long pause.');
    }
    session.hearFromPage();
    return session;
  }

  close(id: string): void {
    this.open.get(id)?.close();
  }
}

import { Cancelled, InputError, TooLarge } from '@/engine/core/errors';

interface Opened<Session> {
  session: Promise<Session>;
  close(): void;
}

/** An error crosses from a worker or a server with its name but not its class. */
function revive(error: Error): Error {
  if (error instanceof InputError) return error;
  if (error.name === 'Cancelled') return new Cancelled();
  if (error.name === 'TooLarge') return new TooLarge(error.message);
  return error.name === 'InputError' ? new InputError(error.message) : error;
}

/** A session that starts on first use, and again after it has ended. */
export class Connection<Session> {
  private opened?: Opened<Session>;
  /** Fails each call that still waits for an answer. */
  private readonly waiting = new Set<(error: Error) => void>();

  /** `breakOff` is for a session that ends by itself. It gives false if that session had been ended already. */
  constructor(private readonly open: (breakOff: (reason: Error) => boolean) => Opened<Session>) {}

  get isOpen(): boolean {
    return this.opened !== undefined;
  }

  start(): Promise<Session> {
    const opened: Opened<Session> =
      this.opened ??
      this.open((reason) => {
        if (this.opened !== opened) return false;
        this.end(reason);
        return true;
      });
    this.opened = opened;
    return opened.session;
  }

  end(reason: Error): void {
    this.opened?.close();
    this.opened = undefined;
    for (const fail of this.waiting) fail(reason);
    this.waiting.clear();
  }

  call<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      this.start()
        .then(work)
        .then(resolve, (error) => reject(revive(error)))
        .finally(() => this.waiting.delete(reject));
    });
  }
}

/** More than this are only open during a burst of queries. */
const MOST_IDLE = 4;

/** Lends each piece of work a connection to itself. Opening one costs as much as a small query, so they are reused. */
export class Connections<Connection> {
  private readonly idle: Connection[] = [];

  constructor(
    private readonly open: () => Promise<Connection>,
    private readonly close: (connection: Connection) => unknown,
  ) {}

  /** A connection whose work failed may be left in any state, so it is not lent again. */
  async lend<Result>(work: (connection: Connection) => Promise<Result>): Promise<Result> {
    const connection = this.idle.pop() ?? (await this.open());
    let isSound = false;
    try {
      const result = await work(connection);
      isSound = true;
      return result;
    } finally {
      if (isSound && this.idle.length < MOST_IDLE) this.idle.push(connection);
      else await this.close(connection);
    }
  }

  async closeIdle(): Promise<void> {
    for (const connection of this.idle.splice(0)) await this.close(connection);
  }
}

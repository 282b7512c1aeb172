/** The Python process that talks to Spark. `cluster/weft_cluster/driver.py` lists what it can be asked. */
import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { InputError } from '@/engine/core/errors';
import type { SparkHome } from './home';

type Message = { rounds: number } | { result: unknown } | { error: string } | { failure: string };

export class Driver {
  private readonly log = join(mkdtempSync(join(tmpdir(), 'weft-spark-log-')), 'spark.log');
  private readonly child: ChildProcess;
  private readonly lines: AsyncIterator<string>;
  private readonly ended: Promise<unknown>;
  private keepsLog = false;

  constructor(home: SparkHome, environment: Record<string, string>) {
    const log = openSync(this.log, 'w');
    // Apart from the terminal's Ctrl-C: it stops Spark and tidies up when its input closes.
    // It runs in its own folder, since Python would import modules from the user's.
    this.child = spawn(home.python, ['-m', 'weft_cluster'], {
      stdio: ['pipe', 'pipe', log],
      env: { ...environment, ...home.environment },
      cwd: dirname(this.log),
      detached: true,
      windowsHide: true,
    });
    closeSync(log);
    this.ended = new Promise((resolve) => this.child.once('exit', resolve).once('error', resolve));
    // A driver that has died is noticed by the end of its answers.
    this.child.stdin?.on('error', () => {});
    this.lines = createInterface(this.child.stdout as Readable)[Symbol.asyncIterator]();
    process.once('exit', this.dropLog);
  }

  /** One request at a time. */
  async ask<Result>(method: string, args: object, onRound?: (rounds: number) => void): Promise<Result> {
    this.child.stdin?.write(`${JSON.stringify({ method, arguments: args })}\n`);
    for (;;) {
      const { done, value } = await this.lines.next();
      const message: Message = done ? { failure: 'its driver stopped' } : JSON.parse(value);
      if ('result' in message) return message.result as Result;
      if ('error' in message) throw new InputError(message.error);
      if ('failure' in message) {
        this.keepsLog = true;
        throw new InputError(`Spark failed: ${message.failure.replace(/\.$/, '')}. Its log is ${this.log}.`);
      }
      onRound?.(message.rounds);
    }
  }

  async close(): Promise<void> {
    this.child.stdin?.end();
    await this.ended;
    process.off('exit', this.dropLog);
    this.dropLog();
  }

  private readonly dropLog = () => {
    if (!this.keepsLog) rmSync(dirname(this.log), { recursive: true, force: true });
  };
}

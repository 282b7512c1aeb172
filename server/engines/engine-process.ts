import { type ChildProcess, fork } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { Cancelled, InputError } from '@/engine/core/errors';
import { type Job, stopIfCancelled, unwatched } from '@/engine/core/job';
import { ENGINE_PROCESS } from '@/node/installed';
import { endGroup } from './end-group';
import { type FromEngine, LIFELINE_FD, type Method, type Startup, type ToEngine } from './protocol';

type InputOf<M> = M extends (input: infer Input, job: Job) => unknown ? Input : never;
type OutputOf<M> = M extends Method ? Awaited<ReturnType<M>> : never;

interface Call {
  job: Job;
  resolve(output: unknown): void;
  reject(error: Error): void;
}

export interface ProcessSettings extends Startup {
  /** The folder in which the process gets a temporary one. */
  scratch: string;
  /** In megabytes. */
  heap: number;
  onMemory(): void;
}

/** The server's handle on a child process that holds a graph. The child starts at the first call. */
export class EngineProcess<Methods = unknown> {
  /** Resident bytes, as last reported. */
  memory = 0;
  /** Hears what the engine emits. */
  onEvent?: (event: unknown) => void;
  private readonly ending = new AbortController();
  private readonly calls = new Map<number, Call>();
  private callsMade = 0;
  private memoryAtRest = 0;
  private child?: ChildProcess;
  private removeScratch = () => {};

  constructor(private readonly settings: ProcessSettings) {}

  get kind(): string {
    return this.settings.kind;
  }

  /** Aborted once the process is stopped or dies, with an error that says why as its reason. */
  get ended(): AbortSignal {
    return this.ending.signal;
  }

  /** The bytes that its present work has added. */
  get growth(): number {
    return this.calls.size > 0 ? this.memory - this.memoryAtRest : 0;
  }

  /** Rejects with an `InputError` when the method fails or the process ends. `job` follows and cancels it. */
  async call<Name extends keyof Methods & string>(
    method: Name,
    input: InputOf<Methods[Name]>,
    job: Job = unwatched,
  ): Promise<OutputOf<Methods[Name]>> {
    this.ended.throwIfAborted();
    stopIfCancelled(job.signal);
    this.child ??= this.spawn();
    if (this.calls.size === 0) this.memoryAtRest = this.memory;
    const id = this.callsMade++;
    const cancel = () => this.send({ cancel: id });
    if (job !== unwatched) job.signal.addEventListener('abort', cancel);
    try {
      return (await new Promise((resolve, reject) => {
        this.calls.set(id, { job, resolve, reject });
        this.send({ id, method, input });
      })) as OutputOf<Methods[Name]>;
    } finally {
      this.calls.delete(id);
      job.signal.removeEventListener('abort', cancel);
    }
  }

  /** Ends the process now. Calls under way and later ones fail with `reason`. */
  stop(reason = 'The graph was deleted.'): void {
    if (this.ended.aborted) return;
    if (this.child?.pid !== undefined) endGroup(this.child.pid);
    this.removeScratch();
    this.memory = 0;
    this.ending.abort(new InputError(reason));
    for (const call of this.calls.values()) call.reject(this.ended.reason);
  }

  private send(message: ToEngine): void {
    // A message that cannot be delivered means that the process has died, which `exit` reports.
    this.child?.send(message, () => {});
  }

  private spawn(): ChildProcess {
    const { kind, root, threads, heap, onMemory } = this.settings;
    const scratch = mkdtempSync(join(this.settings.scratch, '.weft-scratch-'));
    this.removeScratch = () => {
      try {
        rmSync(scratch, { recursive: true, force: true });
      } catch {
        // The process still had a file open, so its exit has another try.
      }
    };
    const child = fork(ENGINE_PROCESS, [JSON.stringify({ kind, root, threads } satisfies Startup)], {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc', 'pipe'],
      // A process group of its own.
      detached: process.platform !== 'win32',
      execArgv: [`--max-old-space-size=${heap}`],
      env: { ...process.env, WEFT_TOKEN: undefined, TMPDIR: scratch, TEMP: scratch },
    });
    child.on('message', (message: FromEngine) => this.hear(message));
    child.on('error', (error) => this.stop(`The engine's process could not start: ${error.message}.`));
    child.on('exit', (code, signal) => {
      this.stop(
        `The engine's process ended unexpectedly (${signal ?? `exit code ${code}`}), and its graph is lost.`,
      );
      this.removeScratch();
    });
    // There are no pipes when the system has run out of them, and then `error` follows.
    const lifeline = child.stdio?.[LIFELINE_FD] as Readable | undefined;
    if (!lifeline) return child;
    createInterface(lifeline)
      .on('error', () => {})
      .on('line', (bytes) => {
        if (this.ended.aborted) return;
        this.memory = Number(bytes);
        onMemory();
      });
    return child;
  }

  private hear(message: FromEngine): void {
    if (this.ended.aborted) return;
    if ('event' in message) {
      this.onEvent?.(message.event);
      return;
    }
    const call = this.calls.get(message.id);
    if ('progress' in message) call?.job.progress(message.progress);
    else if ('error' in message)
      call?.reject(call.job.signal.aborted ? new Cancelled() : new InputError(message.error));
    else {
      this.memory = message.memory;
      // Work that ends between two reports must not slip past the limit.
      this.settings.onMemory();
      call?.resolve(message.output);
    }
  }
}

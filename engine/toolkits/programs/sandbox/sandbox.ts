import type { QuickJSContext, QuickJSHandle, VmCallResult } from 'quickjs-emscripten-core';
import { InputError } from '@/engine/core/errors';
import { BOOTSTRAP } from './bootstrap';
import { faultAt, NO_IMPORTS, TOO_DEEP } from './faults';
import { type Limits, outOfMemory, outOfTime } from './limits';
import { startMachine } from './machine';
import { type Parcel, pack, unpack } from './parcel';
import { stripTypes } from './strip-types';

export interface SandboxOptions extends Limits {
  /**
   * Our own guest code, evaluated before the user's: the text of `(kit) => ({ name(parcel) {…}, … })`.
   * - `kit.exports` is the user's module, by the time that any of the functions is called.
   * - `kit.reseed(stream, round)` restarts Math.random from the seed and two 32-bit integers.
   * - `throw new kit.Fault(sentence)` is shown as it is, after the user's line if one is on the stack.
   */
  prelude: string;
  /** The user's module, in JavaScript or TypeScript. */
  source: string;
  seed: number;
  /** Called every few thousand steps. What it throws ends the run, as `team.progress` does on Cancel. */
  poll?(): void;
}

const USER_FILE = 'your-code';
const USER_LINE = /your-code:(\d+)/;
const OUT_OF_MEMORY = /^InternalError: (out of memory|string too long)/;
const OUT_OF_STACK = /^(Internal|Syntax)Error: stack overflow/;

/**
 * Users' code in QuickJS, which is given no function of the host's. Every failure is an InputError, after
 * which the sandbox is spent. There is nothing to close: its memory goes with the last reference to it.
 * Import this file on demand only, as from a `lazyKernel`.
 */
export class Sandbox {
  private vm!: QuickJSContext;
  private entries!: QuickJSHandle;
  private deadline = Number.POSITIVE_INFINITY;
  /** The limit that was passed. It stands even if the code catches the error. */
  private breach?: string;
  private wasInterrupted = false;

  private constructor(private readonly options: SandboxOptions) {}

  /** Evaluates the prelude, and then the user's module. */
  static async open(options: SandboxOptions): Promise<Sandbox> {
    const code = stripTypes(options.source);
    const sandbox = new Sandbox(options);
    sandbox.vm = await startMachine(options.megabytes, {
      shouldInterrupt: () => sandbox.shouldInterrupt(),
      onMemoryFull: () => {
        sandbox.breach ??= outOfMemory(options);
      },
    });
    sandbox.guard(() => sandbox.evaluate(code));
    return sandbox;
  }

  /** Calls one of the prelude's functions, which takes a parcel and returns one or nothing. */
  call(name: string, input: Parcel = {}): Parcel {
    return this.guard(() => {
      const list = pack(this.vm, input, this.check);
      return this.read(this.enter('call', this.vm.newString(name), list));
    });
  }

  /** The first lines that the code gave to `console.log`. */
  printed(): string[] {
    const { printed } = this.guard(() => this.read(this.enter('printed')));
    return Array.isArray(printed) ? printed.slice(0, 20).map((line) => oneLine(line, 300)) : [];
  }

  private evaluate(code: string): void {
    const { vm, options } = this;
    const bootstrap = vm.unwrapResult(vm.evalCode(BOOTSTRAP, 'weft'));
    this.entries = vm.unwrapResult(vm.callFunction(bootstrap, vm.undefined, vm.newNumber(options.seed)));
    this.settle(this.enter('prepare', vm.unwrapResult(vm.evalCode(options.prelude, 'weft'))));
    this.deadline = performance.now() + 1000 * options.seconds;

    const module = this.settle(vm.evalCode(code, USER_FILE, { type: 'module' }));
    const { error } = vm.runtime.executePendingJobs();
    if (error) throw this.explain(error);
    const state = vm.getPromiseState(module);
    if (state.type === 'rejected') throw this.explain(state.error);
    if (state.type === 'pending') throw new InputError('The code awaits something that never happens.');
    this.settle(this.enter('adopt', state.value));
  }

  private shouldInterrupt(): boolean {
    this.options.poll?.();
    if (performance.now() > this.deadline) this.breach ??= outOfTime(this.options);
    if (this.breach === undefined) return false;
    // An interrupt gives the line, but a promise can swallow it. The second time, the guest is abandoned.
    if (this.wasInterrupted) this.check();
    this.wasInterrupted = true;
    return true;
  }

  private readonly check = (): void => {
    if (this.breach !== undefined) throw new InputError(this.breach);
  };

  private guard<T>(work: () => T): T {
    try {
      if (performance.now() > this.deadline) this.breach ??= outOfTime(this.options);
      this.check();
      const result = work();
      this.check();
      return result;
    } catch (error) {
      if (error instanceof InputError && error.message.endsWith(this.breach ?? '')) throw error;
      this.check();
      if (error instanceof Error && /call stack|too much recursion/i.test(error.message))
        throw new InputError(TOO_DEEP);
      throw error;
    }
  }

  /** Calls a function of `BOOTSTRAP`, and lets go of the arguments. */
  private enter(name: string, ...inputs: QuickJSHandle[]): VmCallResult<QuickJSHandle> {
    const result = this.vm.callMethod(this.entries, name, inputs);
    for (const input of inputs) input.dispose();
    return result;
  }

  private settle(result: VmCallResult<QuickJSHandle>): QuickJSHandle {
    if (result.error) throw this.explain(result.error);
    this.check();
    return result.value;
  }

  private read(result: VmCallResult<QuickJSHandle>): Parcel {
    return this.settle(result).consume((list) => unpack(this.vm, list, this.check));
  }

  /** What was thrown is looked at by guest code, under the same limits, since its getters may be hostile. */
  private explain(thrown: QuickJSHandle): InputError {
    const description = this.enter('describe', thrown);
    const { text, stack } = description.error ? ({} as Parcel) : unpack(this.vm, description.value, () => {});
    const place = USER_LINE.exec(oneLine(stack, 4000));
    const line = place ? Number(place[1]) : undefined;
    const sentence = oneLine(text, 500) || 'The code threw something that cannot be shown.';
    if (this.breach !== undefined) return faultAt(line, this.breach);
    if (OUT_OF_MEMORY.test(sentence)) return faultAt(line, outOfMemory(this.options));
    if (OUT_OF_STACK.test(sentence)) return faultAt(line, TOO_DEEP);
    if (sentence.startsWith('ReferenceError: could not load module'))
      return faultAt(lineOfImport(this.options.source), NO_IMPORTS);
    return faultAt(line, sentence);
  }
}

const oneLine = (text: unknown, length: number) =>
  typeof text === 'string' ? text.slice(0, length).replace(/\p{Cc}/gu, ' ') : '';

function lineOfImport(source: string): number | undefined {
  const index = source.split('\n').findIndex((line) => /\bimport ?[("']|\bfrom ?["']/.test(line));
  return index < 0 ? undefined : index + 1;
}

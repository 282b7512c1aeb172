import { Cancelled } from '@/engine/core/errors';
import type { Team } from './kernel';
import { sharedInt32 } from './memory';

// Slots of the control block, a cache line apart so that spinning on one does not slow the others.
const NEXT_PIECE = 0;
const ARRIVED = 16;
const GENERATION = 32;
const HALTED = 48;

/** A thread spins this often at a barrier before it sleeps: most waits are shorter than a wake-up. */
const SPINS = 2000;

export const createControl = (): Int32Array => sharedInt32(64);

/** Makes every thread of the team throw at its next piece, barrier or progress report. */
export function halt(control: Int32Array): void {
  Atomics.store(control, HALTED, 1);
  Atomics.add(control, GENERATION, 1);
  Atomics.notify(control, GENERATION);
}

/** A team that synchronises on atomics, so that a kernel's rounds cost no messages. */
export class SharedTeam implements Team {
  constructor(
    readonly rank: number,
    readonly size: number,
    private readonly control: Int32Array,
    private readonly report: (fraction: number) => void,
  ) {}

  share(count: number, work: (piece: number) => void): void {
    for (let piece = this.claim(); piece < count; piece = this.claim()) work(piece);
    this.barrier();
  }

  barrier(): void {
    const control = this.control;
    const generation = Atomics.load(control, GENERATION);
    this.stopIfHalted();
    if (Atomics.add(control, ARRIVED, 1) === this.size - 1) {
      Atomics.store(control, ARRIVED, 0);
      Atomics.store(control, NEXT_PIECE, 0);
      Atomics.add(control, GENERATION, 1);
      Atomics.notify(control, GENERATION);
      return;
    }
    for (let spin = 0; Atomics.load(control, GENERATION) === generation; spin++) {
      if (spin > SPINS) Atomics.wait(control, GENERATION, generation);
    }
    this.stopIfHalted();
  }

  progress(fraction: number): void {
    this.stopIfHalted();
    if (this.rank === 0) this.report(fraction);
  }

  private claim(): number {
    this.stopIfHalted();
    return Atomics.add(this.control, NEXT_PIECE, 1);
  }

  private stopIfHalted(): void {
    if (Atomics.load(this.control, HALTED) === 1) throw new Cancelled();
  }
}

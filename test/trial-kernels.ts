import { InputError } from '@/engine/core/errors';
import { defineKernel } from '@/engine/parallel/kernel';

/** Each round adds to every cell its left neighbour's value from the round before. */
export const shiftAndAdd = defineKernel('trial: shift and add', ({ buffers, rounds }, team) => {
  for (let round = 0; round < rounds; round++) {
    const [before, after] = [buffers[round % 2], buffers[1 - (round % 2)]];
    team.share(before.length, (cell) => {
      after[cell] = (before[cell] + before.at(cell - 1)) % 1009;
    });
  }
  return buffers[rounds % 2];
});

/** Says that it has begun, and then never ends. A `deaf` one does not look for Cancel either. */
export const endless = defineKernel('trial: endless', ({ begun, deaf }, team) => {
  for (Atomics.store(begun, 0, 1); ; ) {
    if (!deaf) team.progress(0.5);
  }
});

/** The last thread fails or dies while the others wait for it. */
export const letDown = defineKernel('trial: let down', ({ dies }, team) => {
  if (team.rank === team.size - 1) {
    if (dies) process.exit(3);
    throw new InputError('This cannot be done.');
  }
  team.barrier();
});

import { expect, test, vi } from 'vitest';
import { Cancelled, InputError } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import { openThreads } from '@/test/threads';
import { endless, letDown, shiftAndAdd } from '@/test/trial-kernels';
import { sharedInt32 } from './memory';

const pool = await openThreads(3, './test/trial-kernels');
const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

async function expectPoolToWork() {
  const rounds = 200;
  let expected = Array.from({ length: 50 }, (_, cell) => cell * cell);
  const buffers = [sharedInt32(50), sharedInt32(50)];
  buffers[0].set(expected);
  for (let round = 0; round < rounds; round++) {
    expected = expected.map((value, cell, before) => (value + before.at(cell - 1)) % 1009);
  }
  expect([...(await pool.compute(unwatched).team(shiftAndAdd, { buffers, rounds }))]).toEqual(expected);
}

test('threads keep in step from round to round', expectPoolToWork);

test('jobs that overlap take turns', () => Promise.all([expectPoolToWork(), expectPoolToWork()]));

test.each([false, true])('Cancel stops a kernel, deaf: %s', async (deaf) => {
  const controller = new AbortController();
  const progress = vi.fn();
  const begun = sharedInt32(1);
  const running = pool.compute({ signal: controller.signal, progress }).team(endless, { begun, deaf });
  await eventually(() => expect(Atomics.load(begun, 0)).toBe(1));
  if (!deaf) await eventually(() => expect(progress).toHaveBeenCalledWith(0.5));
  controller.abort();
  await expect(running).rejects.toBeInstanceOf(Cancelled);
  await expectPoolToWork();
});

test('a job cancelled beforehand never starts', async () => {
  const begun = sharedInt32(1);
  const running = pool.compute({ signal: AbortSignal.abort(), progress() {} }).solo(endless, { begun });
  await expect(running).rejects.toBeInstanceOf(Cancelled);
  expect(begun[0]).toBe(0);
});

test("one thread's error frees the others and reaches the caller", async () => {
  await expect(pool.compute(unwatched).team(letDown, {})).rejects.toEqual(
    new InputError('This cannot be done.'),
  );
  await expectPoolToWork();
});

test('a thread that dies is replaced', async () => {
  await expect(pool.compute(unwatched).team(letDown, { dies: true })).rejects.toThrow('exit code 3');
  await expectPoolToWork();
});

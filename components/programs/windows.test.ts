import { expect, test } from 'vitest';
import { firstMissing, frameAt, merged, windowFrom } from './windows';

/** What the worker would answer for a program of `length` supersteps. */
function recorded({ from, count }, length) {
  const history = Array.from({ length: Math.min(length, from + count) }, (_, superstep) => ({ superstep }));
  return { history, frames: history.slice(from), ending: from + count >= length ? 'halted' : undefined };
}

test('a long playback finds every frame ready, and runs the program a few times over at most', () => {
  const length = 700;
  let recording = recorded(windowFrom(0, 1e6), length);
  let work = recording.history.length;
  for (let position = 0; position < length; position++) {
    expect(frameAt(recording, position)).toBeDefined();
    const missing = firstMissing(recording, position);
    if (missing === undefined) continue;
    const fresh = recorded(windowFrom(missing, 1e6), length);
    work += fresh.history.length;
    recording = merged(recording, fresh, position);
  }
  expect(work).toBeLessThan(3 * length);
  expect(firstMissing(recording, length - 1)).toBeUndefined();

  // The early frames were let go, and going back to them forgets nothing of the course.
  expect(firstMissing(recording, 1)).toBe(1);
  const again = merged(recording, recorded(windowFrom(1, 1e6), length), 1);
  expect([again.history.length, again.ending, frameAt(again, 1)]).toEqual([
    length,
    'halted',
    { superstep: 1 },
  ]);
});

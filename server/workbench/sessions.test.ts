import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Sessions } from './sessions';

const MINUTE = 60_000;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function openSession() {
  const ending = new AbortController();
  const engine = { ended: ending.signal, stop: () => ending.abort(), call: () => new Promise(() => {}) };
  const sessions = new Sessions({ start: () => engine });
  return { sessions, id: sessions.start(), ended: ending.signal };
}

test('a session ends when its page falls silent', () => {
  const { sessions, id, ended } = openSession();
  vi.advanceTimersByTime(2 * MINUTE);
  sessions.get(id);
  vi.advanceTimersByTime(2 * MINUTE);
  expect(ended.aborted).toBe(false);
  vi.advanceTimersByTime(MINUTE);
  expect(ended.aborted).toBe(true);
  expect(() => sessions.get(id)).toThrow('let go of this analysis');
});

test.each([
  ['asks for nothing', () => {}, true],
  ['waits for a long step', (session) => session.take(), false],
])('after an hour in which a page %s, has it ended?', async (_, act, hasEnded) => {
  const { sessions, id, ended } = openSession();
  for (let minute = 0; minute < 60; minute++) {
    act(sessions.get(id));
    await vi.advanceTimersByTimeAsync(MINUTE);
  }
  expect(ended.aborted).toBe(hasEnded);
});

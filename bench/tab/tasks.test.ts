import { expect, test } from 'vitest';
import { longestWork } from './tasks';

const event = (name, start, ms, cpuMs, tid = 1) => ({
  name,
  pid: 1,
  tid,
  ts: 1000 * start,
  dur: 1000 * ms,
  tdur: 1000 * cpuMs,
});
const MAIN = { ...event('thread_name', 0, 0, 0), args: { name: 'CrRendererMain' } };

test('takes drawing out of its own task, and ignores workers', () => {
  const events = [
    MAIN,
    event('RunTask', 0, 500, 100),
    event('FireAnimationFrame', 30, 70, 60),
    event('Commit', 100, 400, 10),
    event('RunTask', 500, 120, 20),
    event('Layout', 510, 100, 15),
    event('RunTask', 0, 9000, 9000, 2),
  ];
  expect(longestWork(events)).toEqual({ drawingMs: 470, otherMs: 120, otherCpuMs: 30 });
});

test('never takes an empty trace for a quick one', () => {
  expect(() => longestWork([MAIN])).toThrow('no task');
});

import { setImmediate as settled } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Jobs } from './jobs';

/** A job that runs until the test ends it. */
function submit(jobs, lane) {
  const job = {};
  const run = ({ signal }) => new Promise((finish, fail) => Object.assign(job, { signal, finish, fail }));
  job.record = jobs.submit({ compType: '', lane, run });
  return job;
}

const states = (jobs) => jobs.list().map(({ state }) => state);

test('runs a few jobs at once and one of each lane, and a failure frees its place', async () => {
  const jobs = new Jobs({ jobs: 2, queue: 9 });
  const [first, , third] = ['a', 'a', 'b', 'c'].map((lane) => submit(jobs, lane));
  await settled();
  expect(states(jobs)).toEqual(['running', 'waiting', 'running', 'waiting']);
  third.fail(new Error('broken'));
  first.finish();
  await settled();
  expect(states(jobs)).toEqual(['done', 'running', 'failed', 'running']);
});

test('deleting cancels a running job, and a waiting one never starts', async () => {
  const jobs = new Jobs({ jobs: 1, queue: 9 });
  const [running, waiting] = [submit(jobs), submit(jobs)];
  await settled();
  for (const { record } of [running, waiting]) jobs.delete(record);
  expect(running.signal.aborted).toBe(true);
  running.finish();
  await settled();
  expect([waiting.record.state, jobs.list()]).toEqual(['waiting', []]);
});

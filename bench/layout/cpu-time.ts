import type { Timed } from '../timing';

/** Takes the processor time of the whole process, which other work on the machine changes little. */
export function cpuTimed<Answer>(work: () => Answer): Timed<Answer> {
  const before = process.cpuUsage();
  const answer = work();
  const { user, system } = process.cpuUsage(before);
  return { answer, ms: (user + system) / 1000 };
}

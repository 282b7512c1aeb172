import type { SuperstepCounts } from './trace-types';

/** The messages of all these supersteps, and how many stayed within a part or crossed between two. */
export function trafficOf(history: readonly SuperstepCounts[]) {
  const local = history.reduce((sum, counts) => sum + counts.local, 0);
  const remote = history.reduce((sum, counts) => sum + counts.remote, 0);
  return { messages: local + remote, local, remote };
}

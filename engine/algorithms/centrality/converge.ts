import type { Csr } from '@/engine/graph/csr';
import type { Team } from '@/engine/parallel/kernel';

const TOLERANCE = 1e-10;
/** Long thin graphs converge slowly. They get as many rounds as visit this many nodes and arcs, within limits. */
const WORK_LIMIT = 2e9;
const LEAST_ROUNDS = 500;
const MOST_ROUNDS = 1_000_000;

/** Runs rounds, each of which returns how far it moved the scores, until they settle. */
export function converge(team: Team, { offsets, targets }: Csr, round: () => number) {
  const affordable = Math.ceil(WORK_LIMIT / (offsets.length + targets.length));
  const limit = Math.min(MOST_ROUNDS, Math.max(LEAST_ROUNDS, affordable));
  for (let done = 1; done <= limit; done++) {
    const change = round();
    if (change < TOLERANCE) return { iterations: done, converged: true };
    team.progress(Math.max(done / limit, Math.log(change) / Math.log(TOLERANCE)));
  }
  return { iterations: limit, converged: false };
}

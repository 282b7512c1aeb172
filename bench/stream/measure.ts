import { cpuTimed } from '@/bench/layout/cpu-time';
import { median } from '@/bench/timing';
import { VARIANTS, type Variant } from '@/engine/algorithms/streaming/reverse-push';
import { SlidingPagerank } from '@/engine/algorithms/streaming/sliding-pagerank';
import { buildArcs } from '@/engine/graph/arc-sort';
import type { EdgeList } from '@/engine/graph/csr';
import { solveBySweeps, type Walk } from './sweeps';

const RECOMPUTES = 3;
/** Batches that go untimed, since residuals start further from the threshold than they later stay. */
const WARM_UP = 5;

export const variants = Object.keys(VARIANTS) as Variant[];

export interface Trial {
  stream: EdgeList;
  size: number;
  walk: Walk;
}

function windowAt({ stream, size }: Trial, start: number) {
  const part = (ends: Int32Array) => ends.subarray(start, start + size);
  return buildArcs({ ...stream, sources: part(stream.sources), targets: part(stream.targets) }, 'out');
}

const medianTime = (work: () => void) => median(Array.from({ length: RECOMPUTES }, () => cpuTimed(work).ms));

/** Solving the first window from nothing, by sweeps and by the fastest push. Building its arcs is not counted. */
export function timeRecomputing(trial: Trial): { bySweeps: number; byPushes: number } {
  const outgoing = windowAt(trial, 0);
  const pushTimes = variants.map((variant) => {
    const ranks = new SlidingPagerank(trial.stream, trial.size, { ...trial.walk, variant });
    return medianTime(() => ranks.recompute());
  });
  return {
    bySweeps: medianTime(() => solveBySweeps(outgoing, trial.walk)),
    byPushes: Math.min(...pushTimes),
  };
}

/** The mean time of a batch, and the largest error after the last, in units of ε. */
export function timeUpdates(trial: Trial, variant: Variant, step: number, batches: number) {
  const { stream, size, walk } = trial;
  const ranks = new SlidingPagerank(stream, size, { ...walk, variant });
  const slide = (from: number, to: number) => {
    for (let batch = from + 1; batch <= to; batch++) ranks.slideTo(batch * step);
  };
  slide(0, WARM_UP);
  const { ms } = cpuTimed(() => slide(WARM_UP, WARM_UP + batches));
  const last = windowAt(trial, (WARM_UP + batches) * step);
  const exact = solveBySweeps(last, { ...walk, epsilon: walk.epsilon / 1000 });
  const error = exact.reduce(
    (most, value, node) => Math.max(most, Math.abs(value - ranks.estimates[node])),
    0,
  );
  return { ms: ms / batches, error: error / walk.epsilon };
}

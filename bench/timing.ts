import { mean } from '@/engine/algorithms/sums';

const RUNS = 3;

export interface Timed<Answer> {
  ms: number;
  answer: Answer;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export const geometricMean = (ratios: number[]): number => Math.exp(mean(ratios.map(Math.log)));

/** The median time of a few runs, with the last one's answer. */
export async function time<Answer>(work: () => Answer | Promise<Answer>): Promise<Timed<Answer>> {
  const runs: Timed<Answer>[] = [];
  for (let run = 0; run < RUNS; run++) {
    const started = performance.now();
    const answer = await work();
    runs.push({ answer, ms: performance.now() - started });
  }
  return { ms: median(runs.map((run) => run.ms)), answer: runs[RUNS - 1].answer };
}

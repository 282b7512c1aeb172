import { median } from '../timing';

export interface Repeats {
  runs: number;
  /** No further run starts once the earlier ones have taken this long together. */
  patienceMs: number;
}

export async function repeat<Run extends { ms: number }>(
  { runs, patienceMs }: Repeats,
  work: () => Run | Promise<Run>,
): Promise<Run[]> {
  const done: Run[] = [];
  for (let spent = 0; done.length < runs && spent < patienceMs; spent += done[done.length - 1].ms) {
    done.push(await work());
  }
  return done;
}

export const medianMs = (runs: { ms: number }[]): number => median(runs.map((run) => run.ms));

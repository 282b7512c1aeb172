import type { Placement } from './placement';

const ROUNDS = 3;
/** A browser's clock ticks as seldom as once a millisecond, so quicker work is repeated. */
const SHORTEST_ROUND_MS = 2;
const PATIENCE_MS = 500;

/** The work's answer, and its best time over a few rounds, since the first warms up the compiler. */
export function timed<Answer>(work: () => Answer): { answer: Answer; ms: number } {
  const deadline = performance.now() + PATIENCE_MS;
  let ms = Number.POSITIVE_INFINITY;
  for (let round = 1; ; round++) {
    const started = performance.now();
    let answer = work();
    let runs = 1;
    for (; performance.now() - started < SHORTEST_ROUND_MS; runs++) answer = work();
    ms = Math.min(ms, (performance.now() - started) / runs);
    if (round === ROUNDS || performance.now() > deadline) return { answer, ms };
  }
}

/** Checks a cover against the placement alone, sharing no code with the routers. */
export function verifyCover({ holders, replicas }: Placement, nodes: Int32Array, machines: number[]): void {
  for (const node of nodes) {
    let copy = 0;
    while (copy < replicas && !machines.includes(holders[node * replicas + copy])) copy++;
    if (copy === replicas) throw new Error(`A cover misses node number ${node}`);
  }
}

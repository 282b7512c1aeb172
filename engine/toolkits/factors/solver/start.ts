/** Where a solve starts: a first guess for each variable, and the variables that stay where they are. */
import { Heap } from '@/engine/algorithms/heap';
import { UnionFind } from '@/engine/algorithms/union-find';
import { buildArcs } from '@/engine/graph/arc-sort';
import { alongArcs } from '@/engine/graph/csr';
import { load, ORIGIN, type Problem, STRIDE, UNKNOWNS } from './problem';
import { MODELS, Term } from './relations';

/** The variables with the most unknowns first, since only a whole pose pins a frame down. */
function anchorsFirst({ spaces }: Problem): number[] {
  return [...spaces.keys()].sort((one, other) => UNKNOWNS[spaces[other]] - UNKNOWNS[spaces[one]]);
}

/**
 * Fills in missing values along a spanning forest, from known values, priors or else the origin. Of the
 * factors that lead to a new variable, the one of lowest `rank` goes first.
 */
function fillIn(problem: Problem, values: Float64Array, rank: (factor: number) => number): Float64Array {
  const { spaces, relations, from, to, measurements } = problem;
  const isKnown = (variable: number) => variable === ORIGIN || !Number.isNaN(values[variable * STRIDE]);
  const sources = from.map((variable, factor) => (variable === ORIGIN ? to[factor] : variable));
  const edges = { nodeCount: spaces.length, directed: false, sources, targets: to };
  const arcs = buildArcs(edges, 'both');
  const factorOf = alongArcs(edges, 'both', arcs, Float64Array.from(to.keys()));
  const waiting = new Heap(to.length);
  const term = new Term();

  function offer(factor: number): void {
    if (isKnown(from[factor]) === isKnown(to[factor])) return;
    waiting.set(factor, rank(factor));
  }
  function settle(variable: number, value: Float64Array): void {
    values.set(value, variable * STRIDE);
    for (let arc = arcs.offsets[variable]; arc < arcs.offsets[variable + 1]; arc++) offer(factorOf[arc]);
  }
  function spread(): void {
    while (waiting.size > 0) {
      const factor = waiting.pop();
      const model = MODELS[relations[factor]];
      load(values, from[factor], term.from);
      load(values, to[factor], term.to);
      load(measurements, factor, term.measured);
      if (!isKnown(to[factor])) {
        term.to.fill(0);
        model.predictTo(term);
        settle(to[factor], term.to);
      } else if (!isKnown(from[factor]) && model.predictFrom) {
        term.from.fill(0);
        model.predictFrom(term);
        settle(from[factor], term.from);
      }
    }
  }

  for (const factor of to.keys()) offer(factor);
  spread();
  for (const variable of anchorsFirst(problem)) {
    if (isKnown(variable)) continue;
    load(values, ORIGIN, term.to);
    settle(variable, term.to);
    spread();
  }
  return values;
}

/** The given values. Where some are missing, odometry is chained: factors between neighbours in order. */
export function firstGuess(problem: Problem): Float64Array {
  const { from, to } = problem;
  const span = (factor: number) => (from[factor] === ORIGIN ? 0 : Math.abs(from[factor] - to[factor]));
  return fillIn(problem, problem.values.slice(), (factor) => span(factor) * to.length + factor);
}

/**
 * Values by the fewest factors from a held variable or a prior (Konolige and others, 2010). Odometry that
 * has drifted by half a turn leads to a false minimum, and these short chains drift far less.
 */
export function breadthFirstGuess(problem: Problem, values: Float64Array, held: Uint8Array): Float64Array {
  const kept = values.map((part, at) => (held[Math.floor(at / STRIDE)] ? part : Number.NaN));
  let turn = 0;
  return fillIn(problem, kept, () => turn++);
}

/** The fixed variables, and one more in each connected part that could otherwise drift as a whole. */
export function heldVariables(problem: Problem): Uint8Array {
  const { spaces, fixed, from, to } = problem;
  const parts = new UnionFind(spaces.length);
  for (const [factor, variable] of from.entries()) if (variable !== ORIGIN) parts.union(variable, to[factor]);
  const isAnchored = new Uint8Array(spaces.length);
  for (const [factor, variable] of from.entries()) {
    if (variable === ORIGIN) isAnchored[parts.find(to[factor])] = 1;
  }
  for (const variable of spaces.keys()) if (fixed[variable]) isAnchored[parts.find(variable)] = 1;
  const held = fixed.slice();
  for (const variable of anchorsFirst(problem)) {
    if (!isAnchored[parts.find(variable)]) held[variable] = 1;
    isAnchored[parts.find(variable)] = 1;
  }
  return held;
}

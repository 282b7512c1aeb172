/**
 * The values that minimise χ² = Σ eᵀΩe near a first guess, by Levenberg-Marquardt (Marquardt, 1963). A
 * step that straightens a long trajectory often raises χ² before the next one lowers it, and damping it
 * leads to a crawl. So a few steps may go uphill before they are undone (Chamberlain and others, 1982).
 */
import { sum } from '@/engine/algorithms/sums';
import { InputError } from '@/engine/core/errors';
import type { Team } from '@/engine/parallel/kernel';
import { NormalEquations } from './normal-equations';
import type { Problem } from './problem';
import { breadthFirstGuess, firstGuess, heldVariables } from './start';

const UPHILL_STEPS = 3;
const LEAST_DAMPING = 1e-9;
const MOST_DAMPING = 1e9;
/** A χ² this small is the rounding error of a perfect fit. */
const PERFECT = 1e-18;

export interface SolveInput {
  problem: Problem;
  iterations: number;
  tolerance: number;
}

interface State {
  values: Float64Array;
  residuals: Float64Array;
  chi2: number;
}

export interface Solution {
  initial: State;
  final: State;
  /** The lowest χ² so far: at the start, and after each linear solve. */
  history: number[];
  converged: boolean;
}

export function levenbergMarquardt({ problem, iterations, tolerance }: SolveInput, team: Team): Solution {
  const history: number[] = [];
  const poll = () => team.progress(history.length / (history.length + 5));
  const held = heldVariables(problem);
  const equations = new NormalEquations(problem, held, poll);
  function stateAt(values: Float64Array): State {
    const residuals = equations.residuals(values);
    return { values, residuals, chi2: sum(residuals) };
  }

  const initial = stateAt(firstGuess(problem));
  if (!Number.isFinite(initial.chi2)) {
    throw new InputError('The values or measurements are too large to solve: their squared error overflows.');
  }
  history.push(initial.chi2);
  let best = initial;
  const rival = stateAt(breadthFirstGuess(problem, initial.values, held));
  let current = rival.chi2 < initial.chi2 ? rival : initial;
  let damping = 0;
  let uphill = 0;
  let converged = initial.chi2 <= PERFECT;
  while (!converged && history.length <= iterations) {
    current = stateAt(equations.step(current.values, damping));
    const isFlat = Math.abs(best.chi2 - current.chi2) <= tolerance * best.chi2;
    if (current.chi2 < best.chi2) {
      best = current;
      uphill = 0;
      damping = damping > LEAST_DAMPING ? damping / 10 : 0;
    } else if (++uphill > (damping === 0 ? UPHILL_STEPS : 0)) {
      current = best;
      uphill = 0;
      damping = Math.max(LEAST_DAMPING, damping * 100);
    }
    converged = isFlat || best.chi2 <= PERFECT || damping > MOST_DAMPING;
    history.push(best.chi2);
  }
  return { initial, final: best, history, converged };
}

import type { Team } from '@/engine/parallel/kernel';
import { alternate } from './als';
import { type Model, rootMeanSquareError } from './model';
import type { Problem } from './prepare';
import { descend } from './sgd';

export interface Schedule {
  method: 'sgd' | 'als';
  step: number;
  decay: number;
  regularization: number;
  tolerance: number;
  iterations: number;
}

export interface Trained {
  model: Model;
  /** The errors of guessing the mean, and then those after each round. */
  curve: { training: number; heldOut: number }[];
  converged: boolean;
}

/** One quiet round may be chance, or the pause before small factors start to grow. */
const QUIET_ROUNDS = 3;

/** Only ALS may be given a team of several. The held-out error is recorded, and decides nothing. */
export function train({ problem, schedule }: { problem: Problem; schedule: Schedule }, team: Team): Trained {
  const { model } = problem;
  const measure = (predictor: Model) => ({
    training: rootMeanSquareError(predictor, problem.training),
    heldOut: rootMeanSquareError(predictor, problem.heldOut),
  });
  const curve = [measure({ ...model, spread: 0 })];
  let step = schedule.step;
  let quiet = 0;
  for (let round = 1; round <= schedule.iterations && quiet < QUIET_ROUNDS; round++) {
    // No thread may move the model while another still measures it.
    team.barrier();
    if (schedule.method === 'als') alternate(problem, schedule.regularization, team);
    else descend(problem, step, schedule.regularization);
    step *= schedule.decay;
    curve.push(measure(model));
    const change = Math.abs(curve[round].training - curve[round - 1].training);
    if (Number.isNaN(change)) break;
    quiet = change < schedule.tolerance * model.spread ? quiet + 1 : 0;
    team.progress(round / schedule.iterations);
  }
  return { model, curve, converged: quiet === QUIET_ROUNDS };
}

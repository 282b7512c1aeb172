/**
 * One round of alternating least squares, which moves the model in place. With one side fixed, each node
 * of the other is a small ridge regression of its own, so threads share them out.
 * Zhou, Wilkinson, Schreiber and Pan (2008). Large-scale parallel collaborative filtering for the Netflix Prize.
 */
import type { Csr } from '@/engine/graph/csr';
import { splitByArcs } from '@/engine/graph/pieces';
import type { Team } from '@/engine/parallel/kernel';
import type { Model } from './model';
import { BIAS_PENALTY, factorPenalty } from './penalty';
import type { Problem } from './prepare';

const RATINGS_PER_PIECE = 2048;
/** Keeps the equations solvable without regularisation, when a node has fewer ratings than factors. */
const LEAST_PENALTY = 1e-6;

/** Normal equations, of which `matrix` holds the lower triangle. */
interface Equations {
  size: number;
  matrix: Float64Array;
  right: Float64Array;
}

/** The unknowns are a node's factors and its bias, whose coefficient is 1. */
function addRating({ matrix, right, size }: Equations, model: Model, other: number, value: number): void {
  const { rank, factors, mean, spread } = model;
  const at = other * size;
  const target = (value - mean) / spread - factors[at + rank];
  for (let row = 0; row < rank; row++) {
    const factor = factors[at + row];
    for (let column = 0; column <= row; column++)
      matrix[row * size + column] += factor * factors[at + column];
    matrix[rank * size + row] += factor;
    right[row] += factor * target;
  }
  matrix[rank * size + rank] += 1;
  right[rank] += target;
}

/** By Cholesky's method. The solution replaces `right`. */
function solve({ matrix, right, size }: Equations): void {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = matrix[row * size + column];
      for (let k = 0; k < column; k++) rest -= matrix[row * size + k] * matrix[column * size + k];
      matrix[row * size + column] = column < row ? rest / matrix[column * size + column] : Math.sqrt(rest);
    }
    for (let k = 0; k < row; k++) right[row] -= matrix[row * size + k] * right[k];
    right[row] /= matrix[row * size + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    right[row] /= matrix[row * size + row];
    for (let k = 0; k < row; k++) right[k] -= matrix[row * size + k] * right[row];
  }
}

export function alternate(problem: Problem, regularization: number, team: Team): void {
  const { training, model } = problem;
  const size = model.rank + 1;
  const equations = { size, matrix: new Float64Array(size * size), right: new Float64Array(size) };

  function fitNode({ offsets, targets }: Csr, others: Int32Array, node: number): void {
    const count = offsets[node + 1] - offsets[node];
    if (count === 0) return;
    equations.matrix.fill(0);
    equations.right.fill(0);
    const penalty = Math.max(LEAST_PENALTY, factorPenalty(regularization, count));
    for (let k = 0; k < size; k++) equations.matrix[k * size + k] = k < model.rank ? penalty : BIAS_PENALTY;
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      addRating(equations, model, others[targets[i]], training.values[targets[i]]);
    }
    solve(equations);
    model.factors.set(equations.right, node * size);
  }

  function fitSide(rows: Csr, others: Int32Array): void {
    const bounds = splitByArcs(rows, RATINGS_PER_PIECE);
    team.share(bounds.length - 1, (piece) => {
      for (let node = bounds[piece]; node < bounds[piece + 1]; node++) fitNode(rows, others, node);
    });
  }

  fitSide(problem.byUser, training.items);
  fitSide(problem.byItem, training.users);
}

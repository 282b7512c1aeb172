/**
 * One pass of stochastic gradient descent over the ratings, which moves the model in place. The penalty is
 * applied by division, which cannot overshoot however strong it is.
 * Koren, Bell and Volinsky (2009). Matrix factorization techniques for recommender systems. Computer 42.
 */
import { score } from './model';
import { BIAS_PENALTY, factorPenalty } from './penalty';
import type { Problem } from './prepare';

export function descend(problem: Problem, step: number, regularization: number): void {
  const { training, byUser, byItem, model } = problem;
  const { users, items, values } = training;
  const { rank, mean, spread, factors } = model;
  // Each of a node's ratings bears an equal part of its penalty.
  const keptOf = (penalty: number, count: number) => count / (count + step * penalty);
  for (let i = 0; i < values.length; i++) {
    const user = users[i];
    const item = items[i];
    const userCount = byUser.offsets[user + 1] - byUser.offsets[user];
    const itemCount = byItem.offsets[item + 1] - byItem.offsets[item];
    const userKept = keptOf(factorPenalty(regularization, userCount), userCount);
    const itemKept = keptOf(factorPenalty(regularization, itemCount), itemCount);
    const pull = step * ((values[i] - mean) / spread - score(model, user, item));
    const userAt = user * (rank + 1);
    const itemAt = item * (rank + 1);
    for (let k = 0; k < rank; k++) {
      const taste = factors[userAt + k];
      const trait = factors[itemAt + k];
      factors[userAt + k] = (taste + pull * trait) * userKept;
      factors[itemAt + k] = (trait + pull * taste) * itemKept;
    }
    factors[userAt + rank] = (factors[userAt + rank] + pull) * keptOf(BIAS_PENALTY, userCount);
    factors[itemAt + rank] = (factors[itemAt + rank] + pull) * keptOf(BIAS_PENALTY, itemCount);
  }
}

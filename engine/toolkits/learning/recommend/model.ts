/** Users, items and their ratings. Both are nodes, so one array holds the factors of both. */
export interface Ratings {
  nodeCount: number;
  users: Int32Array;
  items: Int32Array;
  values: Float64Array;
}

/** Predicts mean + spread · (user's bias + item's bias + the dot product of their factors). */
export interface Model {
  rank: number;
  mean: number;
  spread: number;
  bounds: [number, number];
  /** For each node, `rank` factors and then its bias. */
  factors: Float64Array;
}

/** A prediction in standard units: from the mean, in spreads. */
export function score({ rank, factors }: Model, user: number, item: number): number {
  const userAt = user * (rank + 1);
  const itemAt = item * (rank + 1);
  let sum = factors[userAt + rank] + factors[itemAt + rank];
  for (let k = 0; k < rank; k++) sum += factors[userAt + k] * factors[itemAt + k];
  return sum;
}

export function predict(model: Model, user: number, item: number): number {
  const { mean, spread, bounds } = model;
  return Math.min(bounds[1], Math.max(bounds[0], mean + spread * score(model, user, item)));
}

export function rootMeanSquareError(model: Model, { users, items, values }: Ratings): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] - predict(model, users[i], items[i])) ** 2;
  return Math.sqrt(sum / Math.max(1, values.length));
}

/** A bias is shrunk as if its node had this many more ratings, all at the mean. */
export const BIAS_PENALTY = 3;

/**
 * On the squared factors of a node with `count` ratings. Chance agreement grows as the root of the count,
 * so one `regularization` suits both sparse and dense ratings.
 */
export const factorPenalty = (regularization: number, count: number): number =>
  regularization * Math.sqrt(count);

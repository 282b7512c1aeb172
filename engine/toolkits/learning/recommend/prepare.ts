import { membersOf } from '@/engine/algorithms/groups';
import { sum } from '@/engine/algorithms/sums';
import { Random } from '@/engine/core/random';
import type { Csr } from '@/engine/graph/csr';
import { sharedFloat64, sharedInt32, sharedUint8 } from '@/engine/parallel/memory';
import type { Model, Ratings } from './model';

export interface Request {
  /** A value is NaN where an edge has no rating. */
  ratings: Ratings;
  holdout: number;
  rank: number;
  bounds?: [number, number];
  seed: number;
}

export interface Problem {
  training: Ratings;
  heldOut: Ratings;
  /** Each node's training ratings as a user, and as an item. */
  byUser: Csr;
  byItem: Csr;
  model: Model;
}

const STARTING_SIZE = 0.1;

/** For each rating, the first with the same user and item. */
function firstOfPair({ nodeCount, users, items, values }: Ratings): Int32Array {
  const first = new Int32Array(users.length).fill(-1);
  const latest = new Int32Array(nodeCount).fill(-1);
  for (const edge of membersOf({ of: users, count: nodeCount }).targets) {
    if (Number.isNaN(values[edge])) continue;
    const earlier = latest[items[edge]];
    if (earlier < 0 || users[earlier] !== users[edge]) latest[items[edge]] = edge;
    first[edge] = latest[items[edge]];
  }
  return first;
}

/** Pairs are held out whole, or a repeated rating would be both learned and tested. */
function chooseHeldOut(ratings: Ratings, order: Int32Array, share: number): Uint8Array {
  const first = firstOfPair(ratings);
  const pairs = order.filter((edge) => first[edge] === edge);
  const isHeldOut = sharedUint8(order.length);
  for (const edge of pairs.subarray(0, Math.floor(share * pairs.length))) isHeldOut[edge] = 1;
  for (const edge of order) if (first[edge] >= 0) isHeldOut[edge] = isHeldOut[first[edge]];
  return isHeldOut;
}

function select({ nodeCount, users, items, values }: Ratings, edges: Int32Array): Ratings {
  const count = edges.length;
  const chosen = {
    nodeCount,
    users: sharedInt32(count),
    items: sharedInt32(count),
    values: sharedFloat64(count),
  };
  edges.forEach((edge, i) => {
    chosen.users[i] = users[edge];
    chosen.items[i] = items[edge];
    chosen.values[i] = values[edge];
  });
  return chosen;
}

/** Made from the training ratings alone. A node that has none keeps factors of zero. */
function startingModel(training: Ratings, { rank, bounds }: Request, random: Random): Model {
  const { nodeCount, users, items, values } = training;
  const count = Math.max(1, values.length);
  const mean = sum(values) / count;
  const spread = Math.sqrt(values.reduce((total, value) => total + (value - mean) ** 2, 0) / count) || 1;
  const lowest = values.reduce((least, value) => Math.min(least, value), mean);
  const highest = values.reduce((most, value) => Math.max(most, value), mean);

  const isRated = new Uint8Array(nodeCount);
  for (const ends of [users, items]) for (const node of ends) isRated[node] = 1;
  const factors = sharedFloat64(nodeCount * (rank + 1));
  for (let node = 0; node < nodeCount; node++) {
    if (!isRated[node]) continue;
    for (let k = 0; k < rank; k++)
      factors[node * (rank + 1) + k] = STARTING_SIZE * (2 * random.fraction() - 1);
  }
  return { rank, mean, spread, bounds: bounds ?? [lowest, highest], factors };
}

/** Splits the ratings, shuffles those to train on, and starts a model. */
export function prepare(request: Request): Problem & { isHeldOut: Uint8Array } {
  const { ratings } = request;
  const random = new Random(request.seed);
  const order = random.permutation(ratings.values.length);
  const isHeldOut = chooseHeldOut(ratings, order, request.holdout);
  const isTraining = (edge: number) => !isHeldOut[edge] && !Number.isNaN(ratings.values[edge]);
  const training = select(ratings, order.filter(isTraining));
  return {
    isHeldOut,
    training,
    heldOut: select(
      ratings,
      order.filter((edge) => isHeldOut[edge]),
    ),
    byUser: membersOf({ of: training.users, count: ratings.nodeCount }),
    byItem: membersOf({ of: training.items, count: ratings.nodeCount }),
    model: startingModel(training, request, random),
  };
}

import { expect, test } from 'vitest';
import { membersOf } from '@/engine/algorithms/groups';
import { Random } from '@/engine/core/random';
import { alone } from '@/engine/parallel/kernel';
import { range, total } from '@/test/graphs';
import { alternate } from './als';
import { score } from './model';
import { BIAS_PENALTY } from './penalty';

test('a round leaves each item where the slope of its penalised error is zero', () => {
  const [nodeCount, rank, regularization] = [12, 2, 0.3];
  const random = new Random(1);
  const noise = (length) => Float64Array.from(range(length), () => 2 * random.fraction() - 1);
  const users = Int32Array.from(range(60), () => random.below(8));
  const items = users.map(() => 8 + random.below(4));
  const values = noise(users.length);
  const model = { rank, mean: 0, spread: 1, factors: noise(nodeCount * (rank + 1)) };
  const [byUser, byItem] = [users, items].map((of) => membersOf({ of, count: nodeCount }));
  alternate({ training: { users, items, values }, model, byUser, byItem }, regularization, alone());

  const factor = (node, k) => model.factors[node * (rank + 1) + k];
  for (const item of new Set(items)) {
    const own = range(items.length).filter((at) => items[at] === item);
    const errorAt = (at) => values[at] - score(model, users[at], item);
    expect(total(own.map(errorAt))).toBeCloseTo(BIAS_PENALTY * factor(item, rank), 9);
    for (const k of range(rank)) {
      const pull = total(own.map((at) => errorAt(at) * factor(users[at], k)));
      expect(pull).toBeCloseTo(regularization * Math.sqrt(own.length) * factor(item, k), 9);
    }
  }
});

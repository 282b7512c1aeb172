import { integer, number } from '@/engine/operations/parameters';

export const parts = integer({
  label: 'Parts',
  help: 'How many parts to make.',
  min: 1,
  max: 1_000_000,
  example: 4,
});

export const imbalance = number({
  label: 'Imbalance',
  help: 'How far a part may exceed an even share: 0.03 allows 3%.',
  min: 0,
}).default(0.03);

/** The most that a part may hold, before any rounding. */
export const allowance = (total: number, balance: { parts: number; imbalance: number }): number =>
  Math.min(total, ((1 + balance.imbalance) * total) / balance.parts);

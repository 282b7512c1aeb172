import { expect, test } from 'vitest';
import { BudgetTuner } from './budget';

/** The budgets that a machine goes through, given its frame time for a number of edges. */
function tune(frameMs, { edgeCount = 400_000, edgeBudget = 3000, isBudgetPinned = false } = {}) {
  const tuner = new BudgetTuner();
  const budgets = [];
  for (let budget = edgeBudget; budget !== undefined && budgets.length < 20; ) {
    budgets.push(budget);
    const drawnEdgeCount = Math.min(budget, edgeCount);
    budget = tuner.next(
      { edgeBudget: budget, drawnEdgeCount, edgeCount, isBudgetPinned },
      frameMs(drawnEdgeCount),
    );
  }
  return budgets;
}

test('a fast machine gets the top budget at once, and a slow one stays low', () => {
  expect(tune(() => 5)).toEqual([3000, 100_000]);
  expect(tune((edges) => edges / 8)).toEqual([3000]);
  expect(tune((edges) => edges / 50)).toEqual([3000, 12_000]);
});

test('a machine that chokes past some size does not oscillate', () => {
  expect(tune((edges) => (edges > 50_000 ? 2000 : 5))).toEqual([3000, 100_000, 12_000]);
});

test('small graphs and pinned budgets never adapt', () => {
  expect(tune(() => 5000, { edgeCount: 254, edgeBudget: 6000 })).toEqual([6000]);
  expect(tune(() => 5000, { edgeBudget: 50_000, isBudgetPinned: true })).toEqual([50_000]);
});

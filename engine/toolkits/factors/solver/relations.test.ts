import { describe, test } from 'vitest';
import { Random } from '@/engine/core/random';
import { expectClose } from '@/test/operations';
import { STRIDE, UNKNOWNS } from './problem';
import { MODELS, move, Term } from './relations';

const random = new Random(1);

function randomValue(space) {
  const value = Float64Array.from({ length: STRIDE }, () => 6 * random.fraction() - 3);
  if (space === 'bearingRange') value[1] = Math.abs(value[1]);
  const length = Math.hypot(...value.subarray(3));
  return value.map((part, index) => (index < 3 ? part : part / length));
}

function termOf(relation, values = {}) {
  const [from, to] = MODELS[relation].ends;
  const term = new Term();
  term.from.set(values.from ?? randomValue(from));
  term.to.set(values.to ?? randomValue(to));
  term.measured.set(values.measured ?? randomValue(relation));
  return term;
}

function errorOf(relation, term) {
  MODELS[relation].evaluate(term);
  return [...term.error.subarray(0, MODELS[relation].size)];
}

describe.each(Object.entries(MODELS))('%s', (relation, model) => {
  test.each([
    ['from', 'byFrom', model.ends[0]],
    ['to', 'byTo', model.ends[1]],
  ])('the derivatives by `%s` equal finite differences', (end, derivatives, space) => {
    const width = UNKNOWNS[space];
    for (let round = 0; round < 10; round++) {
      const term = termOf(relation);
      model.evaluate(term);
      for (let unknown = 0; unknown < width; unknown++) {
        const [above, below] = [1e-6, -1e-6].map((size) => {
          const moved = termOf(relation, term);
          move(space, moved[end], new Float64Array(width).fill(size, unknown, unknown + 1), 0);
          return errorOf(relation, moved);
        });
        const slopes = above.map((part, row) => (part - below[row]) / 2e-6);
        const column = slopes.map((_, row) => term[derivatives][row * width + unknown]);
        expectClose(column, slopes, 6);
      }
    }
  });

  test('a predicted end leaves no error', () => {
    for (const predict of [model.predictTo, model.predictFrom].filter(Boolean)) {
      const term = termOf(relation);
      predict(term);
      expectClose(errorOf(relation, term), Array(model.size).fill(0));
    }
  });
});

const { PI, SQRT1_2 } = Math;

test.each([
  // Facing north from (1, 1), the point (0, 3) is 2 ahead and 1 to the left.
  ['sighting', [1, 1, PI / 2], [0, 3], [0, 0], [2, 1]],
  ['bearingRange', [1, 1, PI / 2], [0, 1], [0, 3], [PI / 2, -2]],
  ['pose2', [1, 1, PI / 2], [0, 3, -PI + 0.1], [2, 0, PI / 2], [1, 0, 0.1]],
  [
    'pose3',
    [1, 1, 0, 0, 0, SQRT1_2, SQRT1_2],
    [0, 3, 5, 0, 0, 0, -1],
    [2, 0, 0, 0, 0, 0, 1],
    [0, 1, 5, 0, 0, -SQRT1_2],
  ],
])('the error of %s in a worked case', (relation, from, to, measured, expected) => {
  expectClose(errorOf(relation, termOf(relation, { from, to, measured })), expected);
});

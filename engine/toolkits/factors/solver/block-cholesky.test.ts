import { expect, test } from 'vitest';
import { minimumDegree } from '@/engine/algorithms/linear/minimum-degree';
import { Random } from '@/engine/core/random';
import { buildArcs } from '@/engine/graph/arc-sort';
import { distinctTranspose } from '@/engine/graph/csr';
import { alone } from '@/engine/parallel/kernel';
import { expectClose } from '@/test/operations';
import { BlockCholesky } from './block-cholesky';

test.each([1, 2, 3, 4, 5, 6])('recovers x from H·x with blocks of mixed sizes, seed %i', (seed) => {
  const random = new Random(seed);
  const nodeCount = 30;
  const [sources, targets] = [0, 1].map(() =>
    Int32Array.from({ length: 15 * seed }, () => random.below(nodeCount)),
  );
  const arcs = buildArcs({ nodeCount, directed: false, sources, targets }, 'both');
  const pattern = minimumDegree(distinctTranspose(arcs), alone());
  const sizes = Uint8Array.from({ length: nodeCount }, () => [0, 1, 2, 3, 6][random.below(5)]);
  const matrix = new BlockCholesky(pattern, sizes);
  const { starts, values } = matrix;
  const x = Array.from({ length: starts[nodeCount] }, () => random.fraction());
  const product = new Float64Array(x.length);
  const damping = seed % 2;

  const joined = [...sources].map((source, edge) => [
    pattern.placeOf[source],
    pattern.placeOf[targets[edge]],
  ]);
  for (const pair of [...joined, ...[...sizes.keys()].map((block) => [block, block])]) {
    const [column, row] = pair.toSorted((a, b) => a - b);
    for (let i = 0; i < sizes[row]; i++) {
      for (let j = 0; j < (row === column ? i + 1 : sizes[column]); j++) {
        const [down, across] = [starts[row] + i, starts[column] + j];
        const entry = down === across ? 20 : random.fraction() - 0.5;
        values[matrix.locate(row, column) + i * sizes[column] + j] += entry;
        product[down] += entry * x[across];
        product[across] += entry * x[down] * (down === across ? damping : 1);
      }
    }
  }
  matrix.factorize(damping, () => {});
  matrix.solve(product);
  expect(x.length).toBeGreaterThan(30);
  expectClose([...product], x);
});

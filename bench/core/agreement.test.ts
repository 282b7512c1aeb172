import { expect, test } from 'vitest';
import { disagreement } from './agreement';
import { KERNELS } from './kernels';

// Two triangles and the edge between them.
const edges = {
  nodeCount: 6,
  directed: false,
  sources: Int32Array.of(0, 1, 2, 3, 4, 5, 2),
  targets: Int32Array.of(1, 2, 0, 4, 5, 3, 3),
};

function fault(op: string, ours: number[], theirs: number[]) {
  const [{ agreement }] = KERNELS.filter((kernel) => kernel.op === op);
  return disagreement(agreement, Float64Array.from(ours), Float64Array.from(theirs), edges);
}

const triangles = [0, 0, 0, 1, 1, 1];
const withLast = (value: number) => [1, 2, 3, 0, 4, value];

test.each(KERNELS.map(({ op }) => op))('%s accepts the same answer, and no wrong or short one', (op) => {
  expect(fault(op, triangles, triangles)).toBeUndefined();
  expect(fault(op, [0, 0, 1, 1, 1, 1], triangles)).toBeDefined();
  expect(fault(op, [], triangles)).toBe('0 values for 6 nodes');
});

test('scores may differ by rounding, and by no more', () => {
  for (const op of ['pagerank', 'betweenness', 'closeness', 'local_clustering']) {
    expect(fault(op, withLast(0.5), withLast(0.5 + 1e-12))).toBeUndefined();
    expect(fault(op, withLast(0.5), withLast(0.5 + 1e-7))).toBeDefined();
    expect(fault(op, withLast(0.5), withLast(Number.NaN))).toBeDefined();
  }
});

test('the same nodes must be out of reach', () => {
  expect(fault('sssp', withLast(Number.NaN), withLast(Number.NaN))).toBeUndefined();
  expect(fault('sssp', withLast(Number.NaN), withLast(7))).toBe('node 6 has NaN against 7');
});

test('components may be renamed, but neither merged nor split', () => {
  expect(fault('wcc', triangles, [9, 9, 9, 0, 0, 0])).toBeUndefined();
  expect(fault('wcc', triangles, [0, 0, 0, 0, 0, 0])).toBeDefined();
  expect(fault('wcc', triangles, [0, 0, 0, 1, 1, 2])).toBeDefined();
});

test("communities may be better than a peer's, but not worse", () => {
  const together = [0, 0, 0, 0, 0, 0];
  expect(fault('louvain', triangles, together)).toBeUndefined();
  expect(fault('louvain', together, triangles)).toBe('modularity 0.0000 against 0.3571');
});

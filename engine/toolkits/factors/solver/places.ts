import type { EdgeList } from '@/engine/graph/csr';
import { STRIDE } from './problem';
import type { Reading } from './read-problem';

/**
 * Where each node is drawn, seen from above: a variable at its value, and a factor amid its variables.
 * Scalars have one coordinate, so they go left to right in order, at the height of their value.
 */
export function placesOf(reading: Reading, values: Float64Array, scalarGap: number, edges: EdgeList) {
  const { problem, variableNodes, cells } = reading;
  const x = new Float64Array(edges.nodeCount).fill(Number.NaN);
  const y = x.slice();
  for (const [variable, node] of variableNodes.entries()) {
    const isScalar = problem.spaces[variable] === 'scalar';
    x[node] = isScalar ? variable * scalarGap : values[variable * STRIDE];
    y[node] = values[variable * STRIDE + (isScalar ? 0 : 1)];
  }

  const counts = new Int32Array(edges.nodeCount);
  const isFactor = (node: number) => cells.kinds[node] === 'factor';
  let totalLength = 0;
  let lengths = 0;
  for (const [edge, source] of edges.sources.entries()) {
    const target = edges.targets[edge];
    const [factor, variable] = isFactor(source) ? [source, target] : [target, source];
    if (!isFactor(factor) || isFactor(variable) || Number.isNaN(x[variable])) continue;
    const count = ++counts[factor];
    if (count === 1) {
      x[factor] = x[variable];
      y[factor] = y[variable];
      continue;
    }
    const dx = (x[variable] - x[factor]) / count;
    const dy = (y[variable] - y[factor]) / count;
    x[factor] += dx;
    y[factor] += dy;
    totalLength += Math.sqrt(dx * dx + dy * dy);
    lengths++;
  }
  // A prior would hide its variable, so it stands aside by about the length of an edge.
  const aside = (totalLength / lengths || 1) * Math.SQRT1_2;
  for (const [node, count] of counts.entries()) {
    if (count !== 1) continue;
    x[node] -= aside;
    y[node] -= aside;
  }
  return { x, y };
}

/** Makes the scalars' plot about as wide as it is high. */
export function gapBetweenScalars(spaces: string[], values: Float64Array): number {
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  for (const [variable, space] of spaces.entries()) {
    if (space !== 'scalar') continue;
    least = Math.min(least, values[variable * STRIDE]);
    most = Math.max(most, values[variable * STRIDE]);
  }
  return (most - least) / spaces.length || 1;
}

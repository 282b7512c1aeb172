import { total, weightMatrix } from './graphs';

/** Q summed over every ordered pair of nodes, as it is defined. */
export function naiveModularity(graph, groups, { weighted = false, resolution = 1 } = {}) {
  const matrix = weightMatrix(graph, { weighted });
  const out = matrix.map(total);
  const into = matrix.map((_, node) => total(matrix.map((row) => row[node])));
  const all = total(out);
  if (all === 0) return 0;
  const surplus = (a, b) =>
    groups[a] === groups[b] ? matrix[a][b] - (resolution * out[a] * into[b]) / all : 0;
  return total(matrix.flatMap((row, a) => row.map((_, b) => surplus(a, b)))) / all;
}

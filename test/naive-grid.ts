// Dense complex algebra on [re, im] pairs, to check the sparse grid solver.
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const over = (z, [c, d]) => times(z, [c, -d]).map((part) => part / (c * c + d * d));
export const minus = ([a, b], [c, d]) => [a - c, b - d];

/** The inverse of the admittance matrix of `[from, to, impedance]` branches. Node -1 is the ground. */
export function impedanceMatrix(count, branches) {
  const rows = Array.from({ length: count }, (_, row) =>
    Array.from({ length: 2 * count }, (_, column) => [Number(column === count + row), 0]),
  );
  for (const [from, to, z] of branches) {
    for (const row of [from, to].filter((node) => node >= 0)) {
      for (const column of [from, to].filter((node) => node >= 0))
        rows[row][column] = minus(rows[row][column], over([row === column ? -1 : 1, 0], z));
    }
  }
  for (let pivot = 0; pivot < count; pivot++) {
    const scaled = rows[pivot].map((cell) => over(cell, rows[pivot][pivot]));
    for (const [index, row] of rows.entries())
      rows[index] =
        index === pivot ? scaled : row.map((cell, at) => minus(cell, times(row[pivot], scaled[at])));
  }
  return rows.map((row) => row.slice(count));
}

/** Files round their numbers, so a singular matrix may be this far from semidefinite. */
const ROUNDING = 1e-5;

/** A symmetric matrix, row by row, from its upper triangle. */
export function fullMatrix(triangle: number[], side: number): number[] {
  const matrix = new Array<number>(side * side);
  let at = 0;
  for (let row = 0; row < side; row++) {
    for (let column = row; column < side; column++, at++) {
      matrix[row * side + column] = triangle[at];
      matrix[column * side + row] = triangle[at];
    }
  }
  return matrix;
}

/** Whether no error can have a negative eᵀΩe, which holds if elimination meets no negative pivot. */
export function isSemidefinite(matrix: number[], side: number): boolean {
  const rest = matrix.slice();
  for (let i = 0; i < side; i++) rest[i * side + i] *= 1 + ROUNDING;
  for (let i = 0; i < side; i++) {
    const pivot = rest[i * side + i];
    if (!(pivot >= 0)) return false;
    for (let row = i + 1; row < side; row++) {
      if (rest[i * side + row] === 0) continue;
      const share = rest[i * side + row] / pivot;
      for (let column = row; column < side; column++) {
        rest[row * side + column] -= share * rest[i * side + column];
      }
    }
  }
  return true;
}

/** Point p has the coordinates values[p · dimensions …]. */
export interface Points {
  count: number;
  dimensions: number;
  values: Float64Array;
}

/** Between point `a` of one set and point `b` of another, or of the same. */
export function squaredDistance(one: Points, a: number, other: Points, b: number): number {
  const { dimensions } = one;
  let sum = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const gap = one.values[a * dimensions + axis] - other.values[b * dimensions + axis];
    sum += gap * gap;
  }
  return sum;
}

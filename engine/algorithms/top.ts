/** The rows of the `count` highest values, highest first and ties by row. Meant for a small count. */
export function topRows(values: ArrayLike<number>, count: number): number[] {
  const best: number[] = [];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value) || (best.length === count && value <= values[best[count - 1]])) continue;
    let place = best.length;
    while (place > 0 && values[best[place - 1]] < value) place--;
    best.splice(place, 0, row);
    if (best.length > count) best.pop();
  }
  return best;
}

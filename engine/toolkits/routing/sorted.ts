/** The last place in from … to − 1 of an ascending list that holds `value` or less, or else `from`. */
export function lastAtMost(list: ArrayLike<number>, value: number, from: number, to: number): number {
  let low = from;
  let high = to;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (list[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

export interface BinOptions {
  most: number;
  /** Whole numbers get bins with whole ends, so that no bin holds more values than its width says. */
  isWhole: boolean;
  isLog?: boolean;
}

export interface NumberBins {
  /** Bin k runs from `ends[k]` up to `ends[k + 1]`, which only the last bin of fractions includes. */
  ends: number[];
  /** Each row's bin, or -1 when its value has no place on the axis. */
  of: Int32Array;
}

export const fitsAxis = (value: number, isLog?: boolean): boolean =>
  Number.isFinite(value) && (!isLog || value > 0);

function endsBetween(least: number, greatest: number, { most, isWhole, isLog }: BinOptions): number[] {
  const last = isWhole ? greatest + 1 : greatest;
  const width = Math.ceil((last - least) / most);
  function endAt(step: number): number {
    const share = step / most;
    // Weighing the two ends cannot overflow, as their difference could.
    if (isLog) return least ** (1 - share) * last ** share;
    return isWhole ? least + step * width : least * (1 - share) + last * share;
  }
  const ends = [least];
  for (let step = 1; step < most; step++) {
    const end = isWhole ? Math.round(endAt(step)) : endAt(step);
    if (end > ends[ends.length - 1] && end < last) ends.push(end);
  }
  return [...ends, last];
}

function binOf(value: number, ends: number[]): number {
  let low = 0;
  let high = ends.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (ends[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function binNumbers(values: Float64Array, options: BinOptions): NumberBins {
  let least = Number.POSITIVE_INFINITY;
  let greatest = Number.NEGATIVE_INFINITY;
  for (let row = 0; row < values.length; row++) {
    if (!fitsAxis(values[row], options.isLog)) continue;
    least = Math.min(least, values[row]);
    greatest = Math.max(greatest, values[row]);
  }
  const ends = least <= greatest ? endsBetween(least, greatest, options) : [];
  const of = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++) {
    of[row] = fitsAxis(values[row], options.isLog) ? binOf(values[row], ends) : -1;
  }
  return { ends, of };
}

/** How many rows each bin has, of all or of those that a mask marks. */
export function countBins(of: Int32Array, binCount: number, mask?: Uint8Array): Int32Array {
  const counts = new Int32Array(binCount);
  for (let row = 0; row < of.length; row++) {
    if (of[row] >= 0 && (!mask || mask[row])) counts[of[row]]++;
  }
  return counts;
}

/** The least of 1, 2 or 5 times a power of ten that is at least `width`. */
export function roundWidth(width: number): number {
  const power = 10 ** Math.floor(Math.log10(width));
  return power * ([1, 2, 5].find((factor) => factor * power >= width) ?? 10);
}

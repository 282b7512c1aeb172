/** Sums of the same lengths in another order differ by rounding, so lengths this near are equal. */
const LENGTH_TOLERANCE = 1e-10;

/** Whether `a` is less than `b` by more than rounding. Either may be infinite. */
export const isShorter = (a: number, b: number): boolean => a < b * (1 - LENGTH_TOLERANCE);

export const isSameLength = (a: number, b: number): boolean => !isShorter(a, b) && !isShorter(b, a);

/**
 * Hosts may differ in the last bit of these functions, which a layout would magnify. Rounded to single
 * precision, they agree all but once in hundreds of millions of calls.
 */
export const portable = {
  sin: (angle: number) => Math.fround(Math.sin(angle)),
  cos: (angle: number) => Math.fround(Math.cos(angle)),
  log1p: (value: number) => Math.fround(Math.log1p(value)),
  pow: (base: number, exponent: number) => Math.fround(base ** exponent),
};

export interface Complex {
  re: number;
  im: number;
}

export const ZERO: Complex = { re: 0, im: 0 };

export const magnitude = ({ re, im }: Complex): number => Math.hypot(re, im);

export const scaled = ({ re, im }: Complex, factor: number): Complex => ({
  re: re * factor,
  im: im * factor,
});

export const polar = (size: number, angle: number): Complex =>
  scaled({ re: Math.cos(angle), im: Math.sin(angle) }, size);

export const inverse = ({ re, im }: Complex): Complex => scaled({ re, im: -im }, 1 / (re * re + im * im));

/** Many complex numbers, for loops that must not allocate. */
export class ComplexArray {
  readonly re: Float64Array;
  readonly im: Float64Array;

  constructor(length: number) {
    this.re = new Float64Array(length);
    this.im = new Float64Array(length);
  }

  at(index: number): Complex {
    return { re: this.re[index], im: this.im[index] };
  }

  add(index: number, { re, im }: Complex): void {
    this.re[index] += re;
    this.im[index] += im;
  }

  /** this[index] += a[i] · b[j] */
  addProduct(index: number, a: ComplexArray, i: number, b: ComplexArray, j: number): void {
    const re = a.re[i] * b.re[j] - a.im[i] * b.im[j];
    this.im[index] += a.re[i] * b.im[j] + a.im[i] * b.re[j];
    this.re[index] += re;
  }
}

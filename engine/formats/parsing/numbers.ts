import { formatNumber, quoted } from '@/engine/core/words';
import type { SourceFile } from '@/engine/formats/source-file';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A finite number in any usual spelling, with a decimal comma or Fortran's `1D3` too, or else NaN. */
export function parseNumber(text = ''): number {
  const plain = NUMBER.test(text) ? text : text.replace(',', '.').replace('−', '-').replace(/d/i, 'e');
  const value = NUMBER.test(plain) ? Number(plain) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}

/** A count or a position. Some programs write these as `3.0` or `1e+05`. */
export function parseWhole(text = ''): number {
  const value = /^\d+$/.test(text) ? Number(text) : parseNumber(text.includes(',') ? '' : text);
  return Number.isInteger(value) && value >= 0 ? value : Number.NaN;
}

/** A header's count, refused before anything is allocated for it. */
export function declaredCount(file: SourceFile, line: number, text = '', noun: string, most: number): number {
  const count = parseWhole(text);
  if (Number.isNaN(count))
    throw file.fault(line, `expected the number of ${noun}, but found ${quoted(text)}`);
  if (count <= most) return count;
  throw file.fault(
    line,
    `it declares ${formatNumber(count)} ${noun}, and the limit is ${formatNumber(most)}`,
  );
}

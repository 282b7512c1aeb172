import { formatNumber } from '@/engine/core/words';
import type { ColumnInfo } from './columns';
import type { Value } from './database';

export const ASSUMED_DIRECTED = 'Read as directed, since the file does not say.';
export const LOOKS_UNDIRECTED =
  'Every link runs from a lower number to a higher one, which suggests that they go both ways. If so, read the file as undirected.';

/** The list in a cell, which a file's column holds as JSON text and a step's as a list. */
export function listIn(cell: Value | undefined): unknown[] | undefined {
  if (typeof cell !== 'string') return Array.isArray(cell) ? cell : undefined;
  try {
    const parsed = JSON.parse(cell);
    return Array.isArray(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

const sixDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 });

/** A file's whole numbers may be years or codes, and its fractions prices or latitudes, which need their digits. */
function formatGiven(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  const size = Math.abs(value);
  return size >= 1e-4 && size < 1e5 ? sixDigits.format(value) : formatNumber(value);
}

/** A value for reading. */
export function formatValue(
  value: Value | undefined,
  { origin, look }: Pick<ColumnInfo, 'origin' | 'look'>,
): string {
  const list = look?.isList || Array.isArray(value) ? listIn(value) : undefined;
  if (list) return list.map((item) => formatValue(item as Value, { origin })).join(', ');
  if (typeof value !== 'number') return String(value ?? '');
  return origin === 'file' ? formatGiven(value) : formatNumber(value);
}

/** "Edge cut" for `edge_cut`. */
export function wordsForKey(key: string): string {
  const words = key.replaceAll('_', ' ').replace(/^ms$/, 'milliseconds');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function wordsForValue(value: Value): string {
  if (Array.isArray(value)) return value.map(wordsForValue).join(', ');
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return typeof value === 'number' ? formatNumber(value) : (value ?? '–');
}

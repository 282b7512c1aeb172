import { formatNumber } from '@/engine/core/words';
import type { ColumnInfo } from './columns';
import type { Value } from './database';

export const ASSUMED_DIRECTED = 'Read as directed, since the file does not say.';
export const LOOKS_UNDIRECTED =
  'Every link runs from a lower number to a higher one, which suggests that they go both ways. If so, read the file as undirected.';

/** A value for reading. A file's whole numbers may be years or codes, so they stay as they were written. */
export function formatValue(value: Value | undefined, column: Pick<ColumnInfo, 'origin'>): string {
  if (Array.isArray(value)) return value.map((item) => formatValue(item, column)).join(', ');
  if (typeof value !== 'number') return String(value ?? '');
  return column.origin === 'file' && Number.isSafeInteger(value) ? String(value) : formatNumber(value);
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

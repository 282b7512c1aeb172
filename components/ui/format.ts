import { formatNumber } from '@/engine/core/words';
import type { ColumnInfo } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';

/** A value for reading. A file's whole numbers may be years or codes, so they stay as they were written. */
export function formatValue(value: Value | undefined, column: Pick<ColumnInfo, 'origin'>): string {
  if (Array.isArray(value)) return value.map((item) => formatValue(item, column)).join(', ');
  if (typeof value !== 'number') return String(value ?? '');
  return column.origin === 'file' && Number.isSafeInteger(value) ? String(value) : formatNumber(value);
}

import type { ColumnType, ColumnValues } from '@/engine/store/columns';
import type { Data } from './api';

/** An infinite number is a missing one, as the distance to a vertex that cannot be reached is. */
export const isMissing = (value: Data) =>
  value === null || (typeof value === 'number' && !Number.isFinite(value));

/** The narrowest column that holds every result. Objects, and a mixture of kinds, become text. */
export function toColumn(results: Data[]): { type: ColumnType; values: ColumnValues } {
  const present = results.filter((value) => !isMissing(value));
  const areAll = (type: string) => present.every((value) => typeof value === type);
  if (areAll('number') || areAll('boolean')) {
    const values = Float64Array.from(results, (value) => (isMissing(value) ? Number.NaN : Number(value)));
    if (!areAll('number')) return { type: 'boolean', values };
    return { type: present.every(Number.isSafeInteger) ? 'integer' : 'number', values };
  }
  const values = results.map((value) => {
    if (isMissing(value)) return null;
    return typeof value === 'string' ? value : JSON.stringify(value);
  });
  const isFlatList = (value: Data) => Array.isArray(value) && value.every((item) => typeof item !== 'object');
  return { type: present.every(isFlatList) ? 'list' : 'text', values };
}

import type { ColumnInfo } from '@/engine/store/columns';
import { ESTIMATE_PREFIX } from './model';

/** Each estimate's column by the estimate's name, in order. A solve with `as=a` makes `a_estimate_b`, which is `a_b`. */
export function estimateColumns(columns: readonly ColumnInfo[]): Map<string, string> {
  const isEstimate = ({ name, type }: ColumnInfo) =>
    name.startsWith(ESTIMATE_PREFIX) || (type === 'list' && name.includes(`_${ESTIMATE_PREFIX}`));
  return new Map(columns.filter(isEstimate).map(({ name }) => [name.replace(ESTIMATE_PREFIX, ''), name]));
}

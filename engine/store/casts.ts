import { type ColumnType, isNumeric, SQL_TYPES } from './columns';

/** SQL for a value as text. A whole number reads as it is written, without ".0". */
export function asText(value: string, type: ColumnType): string {
  return type === 'number' ? `regexp_replace(${value}::VARCHAR, '\\.0$', '')` : `${value}::VARCHAR`;
}

/** The narrowest type that holds the values of both. */
export function commonType(one: ColumnType, other: ColumnType): ColumnType {
  if (one === other) return one;
  return isNumeric({ type: one }) && isNumeric({ type: other }) ? 'number' : 'text';
}

/** SQL for a value in a type at least as wide as its own. */
export function widened(value: string, from: ColumnType, to: ColumnType): string {
  return to === 'text' ? asText(value, from) : `${value}::${SQL_TYPES[to]}`;
}

import type { ColumnType } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';

/** A value as writers spell it: with every digit, and never as an integer that a reader would keep as text. */
export function valueText(value: Value): string {
  if (value === null) return '';
  if (Array.isArray(value)) return JSON.stringify(value);
  const isHuge = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return isHuge ? value.toExponential() : String(value);
}

/** For formats that tell types by spelling: a whole number in a column of fractions is "2.0". */
export function typedText(value: Value, type: ColumnType): string {
  const text = valueText(value);
  return type === 'number' && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

export const isNumberText = (text: string): boolean => /^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);

/** Whether a cell stands for a missing number. */
export const isGap = (cell = '') => /^(|na|n\/a|null|none|nan|-?inf|-|\\N)$/i.test(cell);

import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { type CellValue, refusal } from '@/engine/store/cells';
import type { ColumnInfo } from '@/engine/store/columns';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const TRUTHS = new Map(Object.entries({ true: true, yes: true, false: false, no: false }));

/** What was typed into a cell, as a value of its column. Nothing clears the cell. */
export function parseCell(typed: string, column: ColumnInfo): CellValue {
  const text = typed.trim();
  if (text === '') return null;
  if (column.type === 'text') return typed;
  const truth = TRUTHS.get(text.toLowerCase());
  if (column.type === 'boolean' && truth !== undefined) return truth;
  if (column.type === 'boolean' || column.type === 'list' || !NUMBER.test(text)) throw refusal(column, text);
  const value = Number(text);
  // Past this, whole numbers would lose their last digits.
  const largest = column.type === 'integer' ? Number.MAX_SAFE_INTEGER : Number.MAX_VALUE;
  if (Math.abs(value) > largest)
    throw new InputError(`${quoted(text)} is too large for ${quoted(column.name)}.`);
  return value;
}

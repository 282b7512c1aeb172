import { InputError } from '@/engine/core/errors';
import { formatNumber, quoted } from '@/engine/core/words';
import type { ColumnType, ColumnValues } from '@/engine/store/columns';

export interface ScriptColumn {
  type: ColumnType;
  values: ColumnValues;
  missing: number;
}

const LONGEST_TEXT = 10_000;
const KINDS: Record<string, string> = { number: 'a number', string: 'text', boolean: 'true or false' };

const spoilt = () => new InputError('The script changed built-in functions, so its values cannot be read.');

/** A column from what left the sandbox. The guest's checks may have been tampered with, so none is relied on. */
export function toColumn(values: unknown, ids: readonly string[]): ScriptColumn {
  if (!Array.isArray(values) || values.length !== ids.length) throw spoilt();
  const first = values.findIndex((value) => value !== null);
  const kind = first < 0 ? 'number' : typeof values[first];
  let missing = 0;
  for (const [node, value] of values.entries()) {
    if (value === null) {
      missing++;
    } else if (!((typeof value) in KINDS)) {
      throw spoilt();
    } else if (typeof value !== kind) {
      const [one, other] = [first, node].map(
        (at) => `${KINDS[typeof values[at]]} for node ${quoted(ids[at])}`,
      );
      throw new InputError(`The script gave ${one}, but ${other}. Give all nodes the same kind of value.`);
    } else if (kind === 'string' && value.length > LONGEST_TEXT) {
      const limit = formatNumber(LONGEST_TEXT);
      throw new InputError(`The script gave over ${limit} characters for node ${quoted(ids[node])}.`);
    }
  }
  if (kind === 'string') return { type: 'text', values, missing };
  const numbers = Float64Array.from(values, (value) => (value === null ? Number.NaN : Number(value)));
  if (kind === 'boolean') return { type: 'boolean', values: numbers, missing };
  const areWhole = values.every((value) => value === null || Number.isSafeInteger(value));
  return { type: areWhole ? 'integer' : 'number', values: numbers, missing };
}

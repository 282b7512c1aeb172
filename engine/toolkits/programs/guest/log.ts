import { type Log, numberText } from '@/engine/toolkits/programs/protocol';
import { fail } from './kit';

const { stringify } = JSON;
const { isNaN: isNotANumber } = Number;

/** JSON, but it refuses what JSON would silently lose. `what` begins a sentence. */
export function encode(value: unknown, what: string): string {
  if (typeof value === 'number') {
    return isNotANumber(value) ? fail(`${what} is NaN, or holds it.`) : numberText(value);
  }
  if (typeof value === 'string' || typeof value === 'boolean') return stringify(value);
  if (value === null || value === undefined) return 'null';
  if (Array.isArray(value)) return `[${Array.from(value, (item) => encode(item, what)).join(',')}]`;
  const type = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (type !== 'Object') {
    fail(`${what} can hold numbers, text, booleans, null, arrays and plain objects, but no ${type}.`);
  }
  const fields = Object.entries(value).map(([key, item]) => `${stringify(key)}:${encode(item, what)}`);
  return `{${fields.join(',')}}`;
}

let entries: number[] = [];
let texts: string[] = [];

export function record(vertex: number, kind: number, value: unknown, what: string): void {
  // biome-ignore lint/suspicious/noSelfCompare: the test for NaN that costs an interpreter no call
  if (typeof value === 'number' && value === value) {
    entries.push(vertex, kind, value);
  } else {
    texts.push(encode(value, what));
    entries.push(vertex, kind, Number.NaN);
  }
}

export function takeLog(): Log {
  const log = { entries: new Float64Array(entries), texts };
  entries = [];
  texts = [];
  return log;
}

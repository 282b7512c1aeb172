import { ENTRY_SIZE, type Log, numberText } from '@/engine/toolkits/programs/protocol';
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

let entries = new Float64Array(1024 * ENTRY_SIZE);
let room = entries.length;
let size = 0;
let texts: string[] = [];

function grow(): void {
  const larger = new Float64Array(2 * room);
  larger.set(entries);
  entries = larger;
  room = larger.length;
}

export function record(vertex: number, kind: number, value: unknown, what: string): void {
  // biome-ignore lint/suspicious/noSelfCompare: the test for NaN that costs an interpreter no call
  if (typeof value !== 'number' || value !== value) {
    texts.push(encode(value, what));
    value = Number.NaN;
  }
  const at = size;
  if (at === room) grow();
  entries[at] = vertex;
  entries[at + 1] = kind;
  entries[at + 2] = value as number;
  size = at + ENTRY_SIZE;
}

export function takeLog(): Log {
  const log = { entries: entries.subarray(0, size), texts };
  size = 0;
  texts = [];
  return log;
}

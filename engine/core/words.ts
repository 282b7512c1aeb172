import { distance } from 'fastest-levenshtein';

// One fixed locale, so that a finding reads the same for everyone who opens a link.
const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const large = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 });
const small = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 3 });

/** A number for reading. Exports keep every digit instead. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e16 || (size > 0 && size < 1e-4)) return value.toExponential(2);
  if (Number.isInteger(value)) return whole.format(value || 0);
  return size >= 100 ? large.format(value) : small.format(value);
}

export function formatPercent(fraction: number): string {
  return `${large.format(100 * fraction)}%`;
}

/** "1 node", "2,000 nodes". */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/** "5 links", or "3 of 5 links". */
export function someOf(some: number, all: number, noun: string): string {
  return some === all ? countOf(all, noun) : `${formatNumber(some)} of ${countOf(all, noun)}`;
}

/** "512 bytes", "1.2 MB". */
export function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  if (power === 0) return countOf(bytes, 'byte');
  return `${large.format(bytes / 1000 ** power)} ${['kB', 'MB', 'GB'][power - 1]}`;
}

/** At most `longest` code units of the text, and then "…". No half of a character is left at the end. */
export function cutShort(text: string, longest: number): string {
  if (text.length <= longest) return text;
  return `${text.slice(0, longest).replace(/[\ud800-\udbff]$/, '')}…`;
}

const QUOTE_LIMIT = 80;

/** Users' text inside a message: quoted, on one line, and cut when long. */
export function quoted(text: string): string {
  return `"${cutShort(text, QUOTE_LIMIT).replace(/\p{Cc}/gu, ' ')}"`;
}

const LONGEST_MISSPELLING = 200;

/** ' Did you mean "…"?' for the nearest name, or nothing when none is near. */
export function suggestion(typed: string, names: readonly string[]): string {
  // Comparing takes time in proportion to both lengths.
  if (typed.length > LONGEST_MISSPELLING) return '';
  const lower = typed.toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(2, Math.floor(typed.length / 3)) + 1;
  for (const name of names) {
    const isPrefix = lower.length >= 3 && name.toLowerCase().startsWith(lower);
    const edits = Math.min(distance(lower, name.toLowerCase()), isPrefix ? 2 : Number.POSITIVE_INFINITY);
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest === undefined ? '' : ` Did you mean ${quoted(nearest)}?`;
}

/** The name itself when it is free, or else the first free one of `name_2`, `name_3`, … */
export function freeName(name: string, taken: Iterable<string>): string {
  // SQL and spreadsheets ignore letter case in column names.
  const used = new Set([...taken].map((other) => other.toLowerCase()));
  let candidate = name;
  for (let suffix = 2; used.has(candidate.toLowerCase()); suffix++) candidate = `${name}_${suffix}`;
  return candidate;
}

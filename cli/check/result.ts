import { countOf, formatNumber, quoted } from '@/engine/core/words';
import { cut } from '@/engine/report/table';
import type { Value } from '@/engine/store/database';

/** A node, edge, row or figure. One that is missing or new has only its name. */
export interface Change {
  name: string;
  expected?: Value;
  found?: Value;
}

export interface Difference {
  where: string;
  what: string;
  /** The largest first. */
  changes?: Change[];
  /** How many there are, listed or not. */
  count?: number;
}

const STATUSES = ['passed', 'recorded', 'differs', 'broken'] as const;

export interface CaseResult {
  name: string;
  status: (typeof STATUSES)[number];
  seconds: number;
  differences: Difference[];
  /** Why the case could not be compared. */
  error?: string;
  /** As PNG. */
  pictures?: { before?: Buffer; after?: Buffer; difference?: Buffer };
}

export const hasFailed = ({ status }: CaseResult): boolean => status === 'differs' || status === 'broken';

/** Numbers keep all their digits, since the difference may be in the last. */
export function valueText(value: Value): string {
  if (value === null) return 'no value';
  return typeof value === 'string' ? quoted(value) : cut(JSON.stringify(value));
}

/** "and 12 more", if any changes lie beyond the first `shown`. */
export function restOf({ changes = [], count = changes.length }: Difference, shown = changes.length) {
  return count > shown ? `and ${formatNumber(count - shown)} more` : undefined;
}

function changeText({ name, expected, found = null }: Change): string {
  return expected === undefined
    ? name
    : `${name}: expected ${valueText(expected)}, found ${valueText(found)}`;
}

export function detailLines({ error, differences }: CaseResult, mostChanges?: number): string[] {
  const lines = differences.flatMap((difference) => {
    const shown = difference.changes?.slice(0, mostChanges) ?? [];
    const items = [...shown.map(changeText), restOf(difference, shown.length) ?? []].flat();
    return [`${difference.where}: ${difference.what}`, ...items.map((item) => `  ${item}`)];
  });
  return error === undefined ? lines : [error, ...lines];
}

/** "3 cases: 2 passed, 1 differs". */
export function tally(results: CaseResult[]): string {
  const parts = STATUSES.flatMap((status) => {
    const count = results.filter((result) => result.status === status).length;
    return count === 0 ? [] : countOf(count, status, status === 'differs' ? 'differ' : status);
  });
  return `${countOf(results.length, 'case')}: ${parts.join(', ')}`;
}

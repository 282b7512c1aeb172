import { quoted } from '@/engine/core/words';
import type { Filter } from './actions';
import { describeRange } from './range';

const MOST_NAMED = 3;

function listed(values: string[]): string {
  const more = values.length - MOST_NAMED;
  return values.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** A filter in a few words: "country: FR, DE". */
export function describeFilter(filter: Filter): string {
  const { column, values, text, regex, missing, invert, nodes, edges } = filter;
  const tests = [
    describeRange(filter),
    values && listed(values),
    text && `${regex ? 'matching' : 'containing'} ${quoted(text)}`,
  ];
  const passing = [tests.filter(Boolean).join(', '), missing && 'no value'].filter(Boolean).join(' or ');
  const wanted = invert ? `not ${passing}` : passing;
  const rule = column && `${column}: ${passing ? wanted : 'any'}`;
  return [rule, nodes, edges].filter(Boolean).join('; ');
}

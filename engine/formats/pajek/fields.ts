import type { Attributes, Pair } from '@/engine/formats/parsing/attributes';
import { plainColor } from '@/engine/formats/parsing/colors';
import { parseNumber } from '@/engine/formats/parsing/numbers';
import type { Side } from '@/engine/store/columns';

/** A quote ends its field only before a blank, since NetworkX leaves quotes inside a label as they are. */
const FIELD = /".*?(?:"(?=\s|$)|$)|[^\s\p{Cc}]+/gsu;
const SHAPE = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
const TIME = /^\[[\d*,-]+\]$/;
const COLOR_KEY = { nodes: 'ic', edges: 'c' };

/** A line's fields, with their quotes. */
export const fieldsOf = (text: string): string[] => text.match(FIELD) ?? [];

export const isUnclosed = (field = ''): boolean => field[0] === '"' && !field.includes('"', 1);

/** Pajek writes any character as `&#233;`. */
export function unquote(field: string): string {
  const text = field[0] === '"' ? field.replace(/^"|"$/g, '') : field;
  return text.replace(/&#(\d{1,6});/g, (_, code) => String.fromCodePoint(Number(code)));
}

/** How many of the fields from `start` on are numbers, up to `most`. */
export function countNumbers(fields: string[], start: number, most: number): number {
  let count = 0;
  while (count < most && !Number.isNaN(parseNumber(fields[start + count]))) count++;
  return count;
}

/** What ends a line: a shape, pairs such as `ic Red`, and the times at which it is present. */
export function parameters(fields: string[], side: Side, attributes: Attributes): Pair[] {
  const values: Pair[] = [];
  for (let at = 0; at < fields.length; at++) {
    const key = unquote(fields[at]);
    if (TIME.test(key)) values.push(attributes.derived('time', key));
    else if (side === 'nodes' && SHAPE.test(key) && !attributes.isInLegend(key)) {
      values.push(attributes.derived('shape', key));
    } else if (++at < fields.length) {
      const text = unquote(fields[at]);
      if (key.toLowerCase() === COLOR_KEY[side]) values.push(attributes.derived('color', plainColor(text)));
      else values.push(attributes.own(side === 'edges' && /^l$/i.test(key) ? 'label' : key, text));
    } else values.push(attributes.derived('note', key));
  }
  return values;
}

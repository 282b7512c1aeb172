/** The list of changes that an `edit` step holds. Recipes store it, so its form is a public contract. */
import { z } from 'zod';
import { countOf, formatNumber } from '@/engine/core/words';
import type { CellValue } from '@/engine/store/cells';
import type { Side } from '@/engine/store/columns';

const name = z.string().min(1);
const value = z.union([z.string(), z.number(), z.boolean(), z.null()]);
/** Which of several parallel edges, from 1. */
const nth = z.int().min(1).optional();

const changeSchema = z.union([
  z.tuple([z.literal('add_nodes'), name], name),
  z.tuple([z.literal('remove_nodes'), name], name),
  z.tuple([z.literal('keep_nodes'), name], name),
  z.tuple([z.literal('add_edge'), name, name]),
  z.tuple([z.literal('remove_edge'), name, name, nth]),
  z.tuple([z.literal('set_node'), name, name, value]),
  z.tuple([z.literal('set_edge'), name, name, name, value, nth]),
  z.tuple([z.literal('tag'), name, name], name),
  z.tuple([z.literal('untag'), name, name], name),
]);

export type Change = z.output<typeof changeSchema>;

export const CHANGE_FORMS: Record<Change[0], string> = {
  add_nodes: 'add_nodes ID…',
  remove_nodes: 'remove_nodes ID…',
  keep_nodes: 'keep_nodes ID…',
  add_edge: 'add_edge SOURCE TARGET',
  remove_edge: 'remove_edge SOURCE TARGET [NTH]',
  set_node: 'set_node ID COLUMN VALUE',
  set_edge: 'set_edge SOURCE TARGET COLUMN VALUE [NTH]',
  tag: 'tag COLUMN ID…',
  untag: 'untag COLUMN ID…',
};

const MOST_CHANGES = 100_000;

export const changesShape = ([verb]: Change): boolean =>
  !['set_node', 'set_edge', 'tag', 'untag'].includes(verb);

export function columnSetBy(change: Change): { on: Side; name: string } | undefined {
  if (changesShape(change)) return undefined;
  if (change[0] === 'set_edge') return { on: 'edges', name: String(change[3]) };
  return { on: 'nodes', name: String(change[change[0] === 'set_node' ? 2 : 1]) };
}

/** The ids that a change names. */
export function idsIn(change: Change): string[] {
  switch (change[0]) {
    case 'add_nodes':
    case 'remove_nodes':
    case 'keep_nodes':
      return change.slice(1);
    case 'tag':
    case 'untag':
      return change.slice(2);
    case 'set_node':
      return [change[1]];
    default:
      return [change[1], change[2]];
  }
}

const formOf = (verb: unknown) => Object.entries(CHANGE_FORMS).find(([known]) => known === verb)?.[1];

export const changesSchema = z
  .array(z.unknown(), { error: 'must be a list of changes' })
  .max(MOST_CHANGES, { error: `must number at most ${formatNumber(MOST_CHANGES)}` })
  .check(({ value: changes, issues }) => {
    const index = changes.findIndex((change) => !changeSchema.safeParse(change).success);
    if (index < 0) return;
    const words = [changes[index]].flat();
    const form = formOf(words[0]);
    const wanted = form ? `read ${form}` : `start with one of ${Object.keys(CHANGE_FORMS).join(', ')}`;
    const message = changes.length > 1 ? `must, at number ${index + 1}, ${wanted}` : `must ${wanted}`;
    issues.push({ code: 'custom', input: changes, message, params: { part: words.join(' ') } });
  }) as z.ZodType<Change[]>;

const WORD = /'(?:[^']|'')*'(?=[\s;]|$)|[^\s;]+|;/g;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d{0,14})(\.\d+)?([eE][-+]?\d+)?)$/;

/** `add_edge a b; set_node a city 'New York'`, or the list itself as JSON. */
export function changesFromText(text: string) {
  if (text.trimStart().startsWith('[')) {
    try {
      return z.json().parse(JSON.parse(text));
    } catch {
      return text;
    }
  }
  const changes: CellValue[][] = [[]];
  for (const [word] of text.matchAll(WORD)) {
    const change = changes[changes.length - 1];
    // Ids and names are text however they look.
    const place = formOf(change[0])?.split(' ')[change.length];
    const isLiteral = (place === 'VALUE' || place === '[NTH]') && LITERAL.test(word);
    if (word === ';') changes.push([]);
    else if (/^'.*'$/s.test(word)) change.push(word.slice(1, -1).replaceAll("''", "'"));
    else change.push(isLiteral ? JSON.parse(word) : word);
  }
  return changes.filter((change) => change.length > 0);
}

const MOST_NAMED = 3;

/** The ids that a change's words may name. */
export const idsNamedIn = (change: Change): string[] => idsIn(change).slice(0, MOST_NAMED);

const some = (ids: string[]) =>
  ids.length <= MOST_NAMED
    ? `${ids.length > 1 ? 'nodes' : 'node'} ${ids.join(', ')}`
    : countOf(ids.length, 'node');
const setting = (column: string, owner: string, value: CellValue) =>
  value === null ? `Clear ${column} of ${owner}` : `Set ${column} of ${owner} to ${value}`;

/** A change in words: "Link Ann to Bo". */
export function describeChange(change: Change, labelOf: (id: string) => string): string {
  const names = idsIn(change).map(labelOf);
  switch (change[0]) {
    case 'add_nodes':
      return `Add ${some(names)}`;
    case 'remove_nodes':
      return `Remove ${some(names)}`;
    case 'keep_nodes':
      return `Keep only ${some(names)}`;
    case 'add_edge':
      return `Link ${names[0]} to ${names[1]}`;
    case 'remove_edge':
      return `Unlink ${names[0]} from ${names[1]}`;
    case 'set_node':
      return setting(change[2], names[0], change[3]);
    case 'set_edge':
      return setting(change[3], names.join(' – '), change[4]);
    case 'tag':
      return `Tag ${some(names)} as ${change[1]}`;
    case 'untag':
      return `Take the tag ${change[1]} off ${some(names)}`;
  }
}

import { z } from 'zod';
import { formatNumber } from '@/engine/core/words';
import type { Side } from '@/engine/store/columns';
import { changesSchema } from './changes';

/** What kind of value a parameter takes, and so which control a form gives it. */
export type Control =
  | { kind: 'number'; integer: boolean; min?: number; max?: number }
  | { kind: 'flag' }
  | { kind: 'text' }
  | { kind: 'texts' }
  | { kind: 'range' }
  | { kind: 'file' }
  | { kind: 'node' }
  | { kind: 'nodes' }
  | { kind: 'sql' }
  | { kind: 'code' }
  | { kind: 'changes' }
  | { kind: 'choice'; options: Record<string, string> }
  | { kind: 'columns'; on: Side; numeric: boolean }
  | { kind: 'column'; on: Side; numeric: boolean };

export interface Wording {
  label: string;
  help: string;
  /** Folded away in a form, since most people never change it. */
  advanced?: boolean;
  /** Left empty, Weft makes the choice, so a form says "Automatic" and not "None". */
  automatic?: boolean;
  /** What a form starts with when the parameter has no default. */
  example?: number | string;
}

export type Field = Wording & { control: Control };

/** A schema keeps its field through `.default()` and `.optional()`. */
export const fields = z.registry<Field>();

function field<Schema extends z.ZodType>(schema: Schema, wording: Wording, control: Control): Schema {
  fields.add(schema, { ...wording, control });
  return schema;
}

interface Bounds {
  min?: number;
  max?: number;
}

function describeBounds({ min, max }: Bounds): string {
  if (min === undefined) return '';
  return max === undefined
    ? ` of at least ${formatNumber(min)}`
    : ` from ${formatNumber(min)} to ${formatNumber(max)}`;
}

function numeric(isInteger: boolean, { min, max, ...wording }: Wording & Bounds) {
  // Each error is the end of a sentence that begins with the parameter's name.
  const error = `must be ${isInteger ? 'a whole number' : 'a number'}${describeBounds({ min, max })}`;
  let schema = z.number({ error });
  if (isInteger) schema = schema.int({ error });
  if (min !== undefined) schema = schema.min(min, { error });
  if (max !== undefined) schema = schema.max(max, { error });
  return field(schema, wording, { kind: 'number', integer: isInteger, min, max });
}

export const number = (options: Wording & Bounds) => numeric(false, options);

export const integer = (options: Wording & Bounds) => numeric(true, options);

export const flag = (wording: Wording) =>
  field(z.boolean({ error: 'must be true or false' }), wording, { kind: 'flag' });

const someText = () => z.string({ error: 'must be text' }).min(1, { error: 'must not be empty' });

export const text = (wording: Wording) => field(someText(), wording, { kind: 'text' });

const MOST_TEXTS = 10_000;

/** A list, written on the command line as `nodes` is. */
export function texts(wording: Wording) {
  const error = `must be from 1 to ${formatNumber(MOST_TEXTS)} values`;
  const list = z.array(someText(), { error }).min(1, { error }).max(MOST_TEXTS, { error });
  return field(list, wording, { kind: 'texts' });
}

/** The name of one of the recipe's attachments. On the command line, a path. */
export const file = (wording: Wording) => field(someText(), wording, { kind: 'file' });

/** A node's id. */
export const node = (wording: Wording) => field(someText(), wording, { kind: 'node' });

/** Node ids. On the command line they are separated by commas, and `\,` is a comma in an id. */
export function nodes(wording: Wording) {
  const error = 'must be one or more node ids';
  return field(z.array(someText(), { error }).min(1, { error }), wording, { kind: 'nodes' });
}

/** A condition, an expression or a query, as its wording says. */
export const sql = (wording: Wording) => field(someText(), wording, { kind: 'sql' });

export const LONGEST_CODE = 100_000;

/** A module in JavaScript or TypeScript, which travels inside the recipe. */
export function code(wording: Wording) {
  const error = `must have ${formatNumber(LONGEST_CODE)} characters at most`;
  return field(someText().max(LONGEST_CODE, { error }), wording, { kind: 'code' });
}

/** A list of edits by id, as `changes.ts` describes. */
export const changes = (wording: Wording) => field(changesSchema.clone(), wording, { kind: 'changes' });

/** Two numbers, the lower first. */
export function range(wording: Wording) {
  const error = 'must be two numbers, the lower first, like 0,1';
  const pair = z.tuple([z.number({ error }), z.number({ error })], { error });
  const ordered = pair.refine(([low, high]) => low <= high, { error });
  return field(ordered, wording, { kind: 'range' });
}

/** One of some names, each with the words that a form shows for it. */
export function choice<Name extends string>({
  options,
  ...wording
}: Wording & { options: Record<Name, string> }) {
  const names = Object.keys(options) as [Name, ...Name[]];
  const schema = z.enum(names, { error: `must be one of ${names.join(', ')}` });
  return field(schema, wording, { kind: 'choice', options });
}

export function column({ on, numeric = false, ...wording }: Wording & { on: Side; numeric?: boolean }) {
  return field(someText(), wording, { kind: 'column', on, numeric });
}

/** Column names, written on the command line as `nodes` are. */
export function columns({ on, numeric = false, ...wording }: Wording & { on: Side; numeric?: boolean }) {
  const error = 'must be one or more column names';
  return field(z.array(someText(), { error }).min(1, { error }), wording, { kind: 'columns', on, numeric });
}

export const weight = column({
  on: 'edges',
  numeric: true,
  label: 'Edge weight',
  help: 'A column that says how strong each edge is. Without one, every edge counts 1.',
}).optional();

export const length = column({
  on: 'edges',
  numeric: true,
  label: 'Edge length',
  help: 'A column that says how long each edge is. Without one, every edge counts 1.',
}).optional();

export const seed = integer({
  label: 'Seed',
  help: 'The same seed always gives the same answer.',
  min: 0,
  advanced: true,
}).default(1);

export const neighbors = choice({
  label: 'Neighbours',
  help: 'Which nodes count as neighbours in a directed graph.',
  options: { both: 'In either direction', out: 'Successors only' },
  advanced: true,
}).default('both');

export const resolution = number({
  label: 'Resolution',
  help: 'Above 1 favours smaller groups, below 1 larger ones.',
  min: 0,
}).default(1);

import type { Data, GasProgram, Program } from '@/engine/toolkits/programs/api';
import { DIRECTIONS, FOLDS, SHOWS } from '@/engine/toolkits/programs/protocol';
import { fromGas } from './gas';
import { defaultExport, fail, quote } from './kit';

export type Totals = Record<string, Data>;
export type AnyProgram = Program<unknown, unknown, Totals>;
type AnyGasProgram = GasProgram<unknown, unknown, Totals>;

const HOOKS = ['initial', 'before', 'after', 'result'];
const SETTINGS = ['direction', 'attributes', 'aggregators', 'show'];
const GAS_STAGES = ['gather', 'sum', 'apply', 'scatter'];

const isAmong = (names: readonly string[], value: unknown) => names.includes(value as string);
const isFunction = (value: unknown) => typeof value === 'function';

function checkMembers(program: Record<string, unknown>, stages: string[], extras: string[]): void {
  const known = [...stages, ...extras, ...HOOKS, ...SETTINGS];
  for (const name of Object.keys(program)) {
    if (!known.includes(name)) fail(`A program has no member ${quote(name)}. It takes ${known.join(', ')}.`);
  }
  for (const name of [...stages, ...HOOKS.filter((hook) => program[hook] !== undefined)]) {
    if (!isFunction(program[name])) fail(`The program needs ${name} to be a function.`);
    if (Object.prototype.toString.call(program[name]) !== '[object Function]') {
      fail(`The program's ${name} cannot be async or a generator.`);
    }
  }
}

function checkSettings({ direction = 'out', show = 'size', attributes = [], ...program }: AnyProgram): void {
  if (!isAmong(DIRECTIONS, direction)) fail(`The direction must be one of ${DIRECTIONS.join(', ')}.`);
  if (!isAmong(SHOWS, show)) fail(`The program's show must be one of ${SHOWS.join(', ')}.`);
  if (!Array.isArray(attributes) || attributes.some((name) => typeof name !== 'string')) {
    fail("The program's attributes must be a list of column names.");
  }
  const { combiner = 'sum', aggregators = {} } = program;
  if (!isAmong(FOLDS, combiner) && !isFunction(combiner)) {
    fail(`The combiner must be ${FOLDS.join(', ')} or a function.`);
  }
  for (const [name, aggregator] of Object.entries(aggregators)) {
    const isCustom = typeof aggregator === 'object' && isFunction(aggregator?.merge);
    if (!isCustom && !isAmong(FOLDS, aggregator)) {
      fail(`The aggregator ${quote(name)} must be ${FOLDS.join(', ')} or { initial, merge }.`);
    }
  }
}

/** The user's default export, checked, and in Pregel's form. */
export function readProgram(): AnyProgram {
  const exported = defaultExport();
  if (typeof exported !== 'object' || exported === null) {
    fail('A program is the default export: export default { compute(vertex, messages, run) { … } }.');
  }
  const isGas = 'gather' in exported && !('compute' in exported);
  checkMembers({ ...exported }, isGas ? GAS_STAGES : ['compute'], isGas ? [] : ['combiner']);
  const program = isGas ? fromGas(exported as AnyGasProgram) : (exported as AnyProgram);
  checkSettings(program);
  return program;
}

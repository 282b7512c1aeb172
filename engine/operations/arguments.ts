import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import { changesFromText } from './changes';
import { allParameters, type Declared, describeParameter } from './describe';
import type { Control } from './parameters';

/** A parameter that is unknown, missing or out of range. A form shows `fault` beside its control. */
export class ParameterError extends InputError {
  constructor(
    operation: Declared,
    readonly parameter: string,
    readonly fault: string,
  ) {
    super(`In ${operation.id}, ${parameter} ${fault}.`);
  }
}

function parameterNamed(operation: Declared, name: string) {
  const parameters = allParameters(operation);
  if (Object.hasOwn(parameters, name)) return parameters[name];
  const names = Object.keys(parameters);
  const hint = suggestion(name, names) || ` It takes ${names.join(', ')}.`;
  throw new InputError(`${operation.id} has no parameter ${quoted(name)}.${hint}`);
}

/** The arguments with their defaults filled in, in the declaration's order. */
export function checkArguments(operation: Declared, given: Record<string, unknown>): Record<string, unknown> {
  for (const name of Object.keys(given)) parameterNamed(operation, name);
  const checked: Record<string, unknown> = {};
  for (const [name, schema] of Object.entries(allParameters(operation))) {
    const result = schema.safeParse(given[name]);
    if (result.success) {
      checked[name] = result.data;
    } else if (given[name] === undefined) {
      throw new ParameterError(operation, name, 'is required');
    } else {
      const [issue] = result.error.issues;
      // A check on a long list names the part at fault.
      const culprit = (issue.code === 'custom' && issue.params?.part) || given[name];
      const fault = `${issue.message}, not ${quoted(String(culprit))}`;
      throw new ParameterError(operation, name, fault);
    }
  }
  return checked;
}

const DECIMAL = /^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i;
const FLAGS = new Map([
  ['true', true],
  ['false', false],
]);

/** Text that is no such value stays text, so that the check can quote it. */
function valueFromText(control: Control, text: string) {
  const toNumber = (part: string) => (DECIMAL.test(part) ? Number(part) : part);
  if (control.kind === 'number') return toNumber(text);
  if (control.kind === 'range') return text.split(',').map(toNumber);
  if (control.kind === 'nodes' || control.kind === 'texts' || control.kind === 'columns')
    return text.split(/(?<!\\),/).map((id) => id.replaceAll('\\,', ','));
  if (control.kind === 'changes') return changesFromText(text);
  if (control.kind === 'flag') return FLAGS.get(text.toLowerCase()) ?? text;
  return text;
}

/** What was typed for a parameter, as the kind of value that it takes. */
export function argumentFromText(operation: Declared, name: string, text: string) {
  return valueFromText(describeParameter(name, parameterNamed(operation, name)).control, text);
}

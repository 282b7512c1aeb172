import { argumentFromText, checkArguments, ParameterError } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import type { OperationInfo } from '@/engine/operations/describe';
import type { Control } from '@/engine/operations/parameters';
import type { WrittenColumn } from '@/engine/recipe/outcome';
import type { Step } from '@/engine/recipe/recipe';
import { type ColumnInfo, isNumeric } from '@/engine/store/columns';
import type { GraphFacts } from '@/engine/store/graph';

export type Arguments = Step['params'];
export type Argument = Arguments[string] | undefined;
export type Columns = GraphFacts['columns'];

type ColumnControl = Extract<Control, { kind: 'column' }>;

export function columnsFor({ on, numeric }: ColumnControl, columns: Columns): ColumnInfo[] {
  return columns[on].filter((column) => !numeric || isNumeric(column));
}

/** The latest score where numbers are needed, and otherwise the latest grouping. */
function likelyColumn(control: ColumnControl, columns: Columns, styled: WrittenColumn[]) {
  const channel = control.numeric ? 'size' : 'color';
  const result = styled.findLast(({ on, show }) => on === control.on && show === channel);
  const choices = columnsFor(control, columns);
  return (result ?? choices.findLast(({ type }) => type !== 'number') ?? choices[0])?.name;
}

/** A value for each required parameter, so that a new step has an answer at once. */
export function startingArguments(info: OperationInfo, columns: Columns, styled: WrittenColumn[]): Arguments {
  const params: Arguments = {};
  for (const { name, required, example, control } of info.parameters) {
    const value = example ?? (control.kind === 'column' ? likelyColumn(control, columns, styled) : undefined);
    if (required && value !== undefined) params[name] = value;
  }
  return params;
}

export function parseArgument(info: OperationInfo, name: string, text: string): Argument {
  return text.trim() === '' ? undefined : argumentFromText(findOperation(info.id), name, text.trim());
}

/** The first parameter that is missing or out of range, and what is wrong in the form's own words. */
export function faultIn(info: OperationInfo, params: Arguments) {
  try {
    checkArguments(findOperation(info.id), params);
  } catch (error) {
    // Any other fault belongs to no control, and shows when the step runs.
    if (!(error instanceof ParameterError)) return undefined;
    const label = info.parameters.find(({ name }) => name === error.parameter)?.label;
    return { parameter: error.parameter, message: `${label} ${error.fault}.` };
  }
}

import { argumentFromText, checkArguments, ParameterError } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import type { Declared, OperationInfo, ParameterInfo } from '@/engine/operations/describe';
import type { Control } from '@/engine/operations/parameters';
import type { Step } from '@/engine/recipe/recipe';
import type { StyledColumn } from '@/engine/scene/style';
import { type ColumnInfo, isNumeric } from '@/engine/store/columns';
import type { GraphFacts } from '@/engine/store/graph';

export type Arguments = Step['params'];
export type Argument = Arguments[string] | undefined;
export type Columns = GraphFacts['columns'];

export type FormInfo = Pick<OperationInfo, 'id' | 'parameters'>;

type ColumnControl = Extract<Control, { kind: 'column' | 'columns' }>;

/** Some tools, such as OSMnx, declare every column as text. A step reads such a one as numbers, or says why not. */
const isCalledAmount = ({ name }: ColumnInfo) =>
  /^(length|weight|distance|cost|capacity|travel_time)$/i.test(name);

export function columnsFor({ on, numeric }: ColumnControl, columns: Columns): ColumnInfo[] {
  return columns[on].filter((column) => !numeric || isNumeric(column) || isCalledAmount(column));
}

/** The latest score where numbers are needed, and otherwise the latest grouping. */
function likelyColumn(control: ColumnControl, columns: Columns, styled: StyledColumn[]) {
  const channel = control.numeric ? 'size' : 'color';
  const choices = columnsFor(control, columns);
  // A transform may have left an earlier result behind.
  const result = styled.findLast(
    ({ on, name, show }) =>
      on === control.on && show === channel && choices.some((choice) => choice.name === name),
  );
  return (result ?? choices.findLast(({ type }) => type !== 'number') ?? choices[0])?.name;
}

export const needsNodes = ({ parameters }: OperationInfo): boolean =>
  parameters.some(
    ({ required, control }) => required && (control.kind === 'node' || control.kind === 'nodes'),
  );

/** Node ids to start from. A parameter that takes several gets the `selected` ones, if there are any. */
interface StartingNodes {
  likely: string[];
  selected: string[];
}

/** A value for each parameter that is required or has an example, so that a new step has an answer at once. */
export function startingArguments(
  info: OperationInfo,
  columns: Columns,
  styled: StyledColumn[],
  { likely, selected }: StartingNodes = { likely: [], selected: [] },
): Arguments {
  const unused = [...likely];
  function startingValue({ control, example }: ParameterInfo) {
    if (control.kind === 'node') return unused.shift();
    if (control.kind === 'nodes' && likely.length) return selected.length ? selected : [likely[0]];
    if (control.kind === 'columns') {
      const latest = columnsFor(control, columns).slice(-2);
      return latest.length > 0 ? latest.map(({ name }) => name) : undefined;
    }
    return example ?? (control.kind === 'column' ? likelyColumn(control, columns, styled) : undefined);
  }
  const params: Arguments = {};
  for (const parameter of info.parameters) {
    const value = parameter.required ? startingValue(parameter) : parameter.example;
    if (value !== undefined) params[parameter.name] = value;
  }
  return params;
}

export function parseArgument(declared: Declared, name: string, text: string): Argument {
  return text.trim() === '' ? undefined : argumentFromText(declared, name, text.trim());
}

/** The first parameter that is missing or out of range, and what is wrong in the form's own words. */
export function faultIn(info: FormInfo, params: Arguments, declared?: Declared) {
  try {
    checkArguments(declared ?? findOperation(info.id), params);
  } catch (error) {
    // Any other fault belongs to no control, and shows when the step runs.
    if (!(error instanceof ParameterError)) return undefined;
    const { label, control } = info.parameters.find(({ name }) => name === error.parameter) ?? {};
    const isMissing = params[error.parameter] === undefined;
    const prompt = `${control?.kind === 'file' ? 'Choose a file for' : 'Fill in'} “${label}” to run this step.`;
    return {
      parameter: error.parameter,
      isMissing,
      message: isMissing ? prompt : `${label} ${error.fault}.`,
    };
  }
}

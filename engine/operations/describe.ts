import { z } from 'zod';
import type { Value } from '@/engine/store/database';
import type { Category, Operation, Output, Parameters, Reference } from './operation';
import { type Field, fields, flag, text } from './parameters';

export interface ParameterInfo extends Field {
  name: string;
  required: boolean;
  default?: Value;
}

/** An operation's declaration as plain data, for forms and listings. */
export interface OperationInfo {
  id: string;
  title: string;
  sentence: string;
  category: Category;
  keywords: string[];
  parameters: ParameterInfo[];
  outputs: (Output & { name: string })[];
  table: Operation['table'];
  chart: Operation['chart'];
  reference: Reference;
}

const undirected = flag({
  label: 'Ignore direction',
  help: 'Treat each edge as one undirected edge.',
  advanced: true,
}).default(false);

const as = text({
  label: 'Column name',
  help: 'Renames the result column, and prefixes any others.',
  advanced: true,
}).optional();

/** Anything that takes parameters: an operation, or a layout, which has no category. */
export type Declared = Pick<Operation, 'id' | 'parameters'> &
  Partial<Pick<Operation, 'category' | 'outputs'>>;

/** The operation's own parameters, and those that every operation of its kind takes. */
export function allParameters(operation: Declared): Parameters {
  return {
    ...operation.parameters,
    ...(operation.category && operation.category !== 'generator' ? { undirected } : {}),
    ...(operation.outputs && !operation.parameters.as ? { as } : {}),
  };
}

export function describeParameter(name: string, schema: z.ZodType): ParameterInfo {
  const isWrapped = schema instanceof z.ZodDefault || schema instanceof z.ZodOptional;
  const field = fields.get(isWrapped ? (schema.unwrap() as z.ZodType) : schema);
  if (!field) throw new Error(`Parameter ${name} was not built from parameters.ts`);
  return {
    name,
    ...field,
    required: !isWrapped,
    default: schema.safeParse(undefined).data as Value | undefined,
  };
}

/** The names of the parameters that take a file. */
export function fileParameters(operation: Operation): string[] {
  const { parameters } = describeOperation(operation);
  return parameters.filter(({ control }) => control.kind === 'file').map(({ name }) => name);
}

export function describeOperation(operation: Operation): OperationInfo {
  const { id, title, sentence, category, keywords, table, chart, reference, outputs = {} } = operation;
  return {
    id,
    title,
    sentence,
    category,
    keywords,
    table,
    chart,
    reference,
    parameters: Object.entries(allParameters(operation)).map(([name, schema]) =>
      describeParameter(name, schema),
    ),
    outputs: Object.entries(outputs).map(([name, output]) => ({ name, ...output })),
  };
}

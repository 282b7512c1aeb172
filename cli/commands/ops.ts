import { alignRows, printLines } from '@/cli/terminal/text';
import { catalogue, findOperation } from '@/engine/operations/catalogue';
import { describeOperation, type OperationInfo, type ParameterInfo } from '@/engine/operations/describe';
import { CATEGORIES } from '@/engine/operations/operation';
import type { Control } from '@/engine/operations/parameters';

function listLines(operations: OperationInfo[]): string[] {
  const lines = alignRows(operations.map(({ id, sentence }) => [id, sentence]));
  // The workbench leads with the toolkit that suits the open graph, and here there is none.
  const { toolkit: _, ...general } = CATEGORIES;
  const headings = { ...general, toolkit: 'For special kinds of data' };
  return [
    ...Object.entries(headings).flatMap(([category, question]) => [
      question,
      ...lines.filter((_, index) => operations[index].category === category),
      '',
    ]),
    "'weft ops OP' explains one.",
  ];
}

function placeholder(control: Control): string {
  switch (control.kind) {
    case 'number':
      return control.integer ? 'INTEGER' : 'NUMBER';
    case 'flag':
      return 'true|false';
    case 'range':
      return 'LOW,HIGH';
    case 'choice':
      return Object.keys(control.options).join('|');
    case 'column':
      return control.on === 'nodes' ? 'NODE_COLUMN' : 'EDGE_COLUMN';
    case 'columns':
      return 'COLUMN,…';
    case 'file':
      return 'FILE';
    case 'node':
      return 'ID';
    case 'nodes':
      return 'ID,…';
    case 'texts':
      return 'VALUE,…';
    case 'changes':
      return '"CHANGE; …"';
    case 'sql':
      return 'SQL';
    case 'code':
      return 'CODE';
    case 'text':
      return 'TEXT';
  }
}

function parameterRow({ name, control, help, required, default: preset }: ParameterInfo): string[] {
  const optional = preset === undefined ? 'optional' : `default ${preset}`;
  return [`${name}=${placeholder(control)}`, required ? 'required' : optional, help];
}

function section(heading: string, rows: string[][]): string[] {
  return rows.length === 0 ? [] : ['', heading, ...alignRows(rows)];
}

function explanationLines({ id, title, sentence, parameters, outputs }: OperationInfo): string[] {
  const columns = outputs.map((output) => [output.name, `on ${output.on ?? 'nodes'}`, output.title]);
  return [
    `${id}: ${title}`,
    sentence,
    ...section('Parameters', parameters.map(parameterRow)),
    ...section('Columns', columns),
  ];
}

export function ops(id: string | undefined, { json }: { json?: boolean }): void {
  const described =
    id === undefined ? catalogue.map(describeOperation) : describeOperation(findOperation(id));
  if (json) console.log(JSON.stringify(described, null, 2));
  else printLines(Array.isArray(described) ? listLines(described) : explanationLines(described));
}

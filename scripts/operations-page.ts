import { catalogue } from '@/engine/operations/catalogue';
import { describeOperation, type OperationInfo, type ParameterInfo } from '@/engine/operations/describe';
import { CATEGORIES } from '@/engine/operations/operation';
import type { Control } from '@/engine/operations/parameters';

const INTRODUCTION = `# Operations

<!-- Made from the declarations by \`npm run docs\`. Edit those, or scripts/operations-page.ts. -->

Each operation is a form in the workbench and a \`--step 'OP key=value …'\` of \`weft run\`. Costs are for n nodes and m edges.

## Conventions

- **Ids are text**, exactly as written. Nodes keep their order of first appearance, and edges their order in the file. "Smallest id" compares numerically when every id is an integer, and otherwise by code point.
- **Loops and parallel edges are kept.** Degree, flow and modularity measures add parallel edges up, and count an undirected loop twice. Neighbourhood measures use N(v), the distinct other nodes joined to v in either direction. Path measures ignore loops, and count the shortest of parallel edges once.
- **Weights are explicit.** \`weight\` names a column of strengths and \`length\` one of distances. A negative, missing or non-numeric value is an error that names the edge. Path lengths within a relative 1e-10 are equal.
- **\`undirected=true\`** makes any step but a generator take each edge as one undirected edge.
- **\`as=NAME\`** renames the column that is named after the operation, and prefixes any others: \`NAME_hub\`. A column from a file is replaced only when \`as\` names it.
- **Groups** are numbered from 0, largest first, ties by first node.
- **The same recipe gives the same answer** on every host and any number of threads: groups exactly, numbers to a relative 1e-9. All randomness comes from \`seed\`. No result is NaN.`;

/** These are explained once, among the conventions. */
const EVERYWHERE = ['undirected', 'as'];

const code = (text: string) => `\`${text}\``;
const row = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

function valuesOf(control: Control): string {
  if (control.kind === 'choice') return Object.keys(control.options).map(code).join(', ');
  if (control.kind === 'columns') return `${control.on === 'nodes' ? 'node' : 'edge'} columns`;
  if (control.kind === 'column') return `${control.on === 'nodes' ? 'node' : 'edge'} column`;
  if (control.kind === 'texts') return 'list';
  if (control.kind === 'flag') return '`true`, `false`';
  if (control.kind !== 'number') return control.kind;
  const { integer, min, max } = control;
  const bounds = max === undefined ? `≥ ${min}` : `${min} to ${max}`;
  return `${integer ? 'integer' : 'number'}${min === undefined ? '' : ` ${bounds}`}`;
}

function parameterRow({ name, control, required, default: preset, help }: ParameterInfo): string {
  const unset = preset === undefined ? '' : code(String(preset));
  return row([code(name), valuesOf(control), required ? 'required' : unset, help]);
}

function section({ id, title, sentence, parameters, outputs, reference }: OperationInfo): string[] {
  const own = parameters.filter(({ name, required }) => required || !EVERYWHERE.includes(name));
  const table = [
    row(['Parameter', 'Takes', 'Default', 'Meaning']),
    '|---|---|---|---|',
    ...own.map(parameterRow),
  ];
  const columns = outputs.map(({ name, on }) => `${code(name)}${on === 'edges' ? ' (edges)' : ''}`);
  const facts = [
    columns.length > 0 && `- **Columns:** ${columns.join(', ')}`,
    `- **Cost:** ${reference.cost}`,
    reference.paper && `- **Paper:** ${reference.paper}`,
  ];
  return [
    `### ${id}`,
    `**${title}.** ${sentence}`,
    reference.formula,
    ...(own.length > 0 ? [table.join('\n')] : []),
    facts.filter(Boolean).join('\n'),
  ];
}

/** The text of docs/operations.md. */
export function operationsPage(): string {
  const operations = catalogue.map(describeOperation);
  const chapters = Object.entries(CATEGORIES).map(([category, question]) => ({
    question,
    members: operations.filter((operation) => operation.category === category),
  }));
  const index = chapters.map(({ question, members }) =>
    row([question, members.map(({ id }) => `[${id}](#${id})`).join(', ')]),
  );
  const paragraphs = [
    INTRODUCTION,
    [row(['Question', 'Operations']), '|---|---|', ...index].join('\n'),
    ...chapters.flatMap(({ question, members }) => [`## ${question}`, ...members.flatMap(section)]),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}

import { countOf, formatNumber } from '@/engine/core/words';
import { checkArguments } from '@/engine/operations/arguments';
import { catalogue, findOperation } from '@/engine/operations/catalogue';
import { describeOperation, type ParameterInfo } from '@/engine/operations/describe';
import { type Markup, markup } from '@/engine/pictures/markup';
import type { StepAnswer, StepOutcome } from '@/engine/recipe/outcome';
import type { Step } from '@/engine/recipe/recipe';
import type { Row, Value } from '@/engine/store/database';
import { wordsForKey, wordsForValue } from '@/engine/store/wording';
import { cut, facts, MOST_COLUMNS, TOP_ROWS, table, warningsOf } from './table';

const LONGEST_SETTING = 2000;

const UNFINISHED = {
  off: 'This step is switched off.',
  held: 'This step was not run, since it would take minutes.',
  blocked: 'This step was not run, since it needs an earlier one.',
  waiting: 'This step had not started when the report was made.',
  running: 'This step had not finished when the report was made.',
};

function settingInWords({ control }: ParameterInfo, value: unknown): string {
  if (control.kind === 'choice') return control.options[value as string];
  if (control.kind === 'changes') return countOf((value as unknown[]).length, 'change');
  // A setting is given in full, so that the analysis can be repeated.
  if (typeof value === 'number') return String(value);
  return cut(wordsForValue(value as Value), LONGEST_SETTING);
}

/** What a finished step ran with, under its form's labels. A default is left out when it is off or advanced, seeds aside. */
export function settingsOf({ op, params }: Step): [string, string][] {
  const operation = findOperation(op);
  const values = checkArguments(operation, params);
  const isWorthSaying = ({ name, advanced }: ParameterInfo) =>
    name in params || name === 'seed' || (!advanced && values[name] !== false);
  return describeOperation(operation)
    .parameters.filter((parameter) => values[parameter.name] !== undefined && isWorthSaying(parameter))
    .map((parameter) => [parameter.label, settingInWords(parameter, values[parameter.name])]);
}

function resultTable(rows: Row[], header = Object.keys(rows[0])): Markup {
  const first = rows.slice(0, TOP_ROWS);
  const columns = header.slice(0, MOST_COLUMNS).map((name) => ({
    title: wordsForKey(name),
    values: first.map((row) => row[name]),
    format: wordsForValue,
  }));
  const caption =
    first.length < rows.length ? `The first ${TOP_ROWS} of ${formatNumber(rows.length)} rows` : 'Result';
  return table(caption, columns);
}

function answer(step: Step, { finding, summary, warnings, table: rows, header }: StepAnswer): Markup {
  const figures = Object.entries(summary)
    .map(([key, value]): [string, string] => [wordsForKey(key), cut(wordsForValue(value))])
    .filter(([, figure]) => !finding.includes(figure));
  const settings = facts(settingsOf(step));
  return markup`<p class="finding">${finding}</p>
${warningsOf(warnings)}${settings && markup`<div class="facts"><h4>Settings</h4>${settings}</div>`}${
  figures.length > 0 && markup`<div class="facts"><h4>Figures</h4>${facts(figures)}</div>`
}${rows !== undefined && rows.length > 0 && resultTable(rows, header)}`;
}

function outcomeInWords(step: Step, outcome: StepOutcome): Markup {
  if (outcome.status === 'done') return answer(step, outcome);
  const why = outcome.status === 'failed' ? `This step failed. ${outcome.error}` : UNFINISHED[outcome.status];
  return markup`<p class="warning">${why}</p>`;
}

export function stepSection(step: Step, outcome: StepOutcome, index: number): Markup {
  // A link may name an operation that this version lacks.
  const { title = step.op, sentence } = catalogue.find(({ id }) => id === step.op) ?? {};
  return markup`<section class="step"><h3>${index + 1}. ${title}</h3>
<p class="aside">${sentence}</p>
${outcomeInWords(step, outcome)}</section>\n`;
}

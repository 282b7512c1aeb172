import { countOf, cutShort, formatNumber } from '@/engine/core/words';
import type { Recipe, Step } from '@/engine/recipe/recipe';
import type { Report, StepReport } from '@/engine/recipe/report';
import type { Row, Value } from '@/engine/store/database';
import { alignRows } from './text';

const TABLE_ROWS = 10;
const CELL_WIDTH = 60;

function duration(ms: number): string {
  return ms < 1000 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;
}

function valueText(value: Value): string {
  if (Array.isArray(value)) return value.map(valueText).join(', ');
  return typeof value === 'number' ? formatNumber(value) : String(value ?? '');
}

function cellText(value: Value): string {
  const text = valueText(value);
  return text.length > CELL_WIDTH ? cutShort(text, CELL_WIDTH - 1) : text;
}

function tableLines(table: Row[], header?: string[]): string[] {
  if (table.length === 0) return [];
  const names = header ?? Object.keys(table[0]);
  const rows = table.slice(0, TABLE_ROWS).map((row) => names.map((name) => cellText(row[name])));
  const hidden = table.length - rows.length;
  const more = hidden > 0 ? [`    and ${countOf(hidden, 'more row')}, which --json prints`] : [];
  return ['', ...alignRows([names, ...rows], '    '), ...more];
}

/** The step as `--step` takes it. */
function stepText({ op, params }: Step): string {
  const written = Object.entries(params).map(([name, value]) => {
    const text = String(value);
    return `${name}=${/[\s"]/.test(text) ? JSON.stringify(text) : text}`;
  });
  return [op, ...written].join(' ');
}

const warningLine = (warning: string) => `  Warning: ${warning}`;

function stepLines(step: Step, { ms, finding, summary, warnings, table = [], header }: StepReport): string[] {
  return [
    `${stepText(step)} (${duration(ms)})`,
    `  ${finding}`,
    ...alignRows(
      Object.entries(summary).map(([name, value]) => [name, cellText(value)]),
      '    ',
    ),
    ...tableLines(table, header),
    ...warnings.map(warningLine),
    '',
  ];
}

function loadLines({ sources }: Recipe, { ms, notes, warnings }: Report['load']): string[] {
  if (sources.length === 0) return [];
  return [
    `${sources.map((source) => source.name).join(', ')} (${duration(ms)})`,
    ...notes.map((note) => `  ${note}`),
    ...warnings.map(warningLine),
    '',
  ];
}

/** The report of a run in which no step failed, for a person to read. */
export function reportLines(recipe: Recipe, report: Report): string[] {
  const { nodes, edges, directed } = report.graph;
  const steps = recipe.steps.filter((step) => step.enabled);
  return [
    ...loadLines(recipe, report.load),
    ...report.steps.flatMap((step, index) => stepLines(steps[index], step)),
    `${directed ? 'Directed' : 'Undirected'} graph of ${countOf(nodes, 'node')} and ${countOf(edges, 'edge')}.`,
  ];
}

import type { FilePreview } from '@/engine/formats/file-preview';
import { type Choice, type OptionName, READ_OPTIONS } from '@/engine/formats/options';
import { isNumberText } from '@/engine/formats/values';
import { cellsOf, widthOf } from './choices';
import { describeColumn } from './columns';
import { doubtsAbout } from './doubts';
import type { Role, Table, TablePlan } from './table';

const ROWS_SHOWN = 20;
const COLUMNS_SHOWN = 2000;

const OPTIONS_BY_ROLE: Record<Role, OptionName[]> = {
  edges: ['header', 'role', 'source', 'target', 'weight', 'directed', 'twoMode', 'limit'],
  nodes: ['header', 'role', 'id'],
  matrix: ['role', 'directed', 'twoMode', 'limit'],
  adjacency: ['role', 'directed', 'twoMode', 'limit'],
};

/** A file's preview, for one of its tables. */
export function previewRows(ofFile: FilePreview, table: Table): FilePreview {
  const { header, sample, sheets } = table;
  const length = Math.min(widthOf(table), COLUMNS_SHOWN);
  const columns = Array.from({ length }, (_, column) => header?.[column] || `Column ${column + 1}`);
  const sheetChoices = sheets?.map((sheet) => ({ value: sheet, label: sheet }));
  return {
    ...ofFile,
    name: table.file.name,
    detected: { ...table.detected, header: header !== undefined, ...ofFile.detected },
    options: ofFile.options.map((option) =>
      option.name === 'sheet' ? { ...option, choices: sheetChoices } : option,
    ),
    columns,
    rows: sample.slice(0, ROWS_SHOWN).map(({ cells }) => columns.map((_, column) => cells[column] ?? '')),
    lines: [],
    doubts: ofFile.doubts.concat(table.warning ?? []),
  };
}

function weightOf(table: Table, plan: TablePlan, columns: readonly string[]): number | false {
  const index = columns.findIndex((_, column) => {
    if (plan.keys.includes(column)) return false;
    const { name, nameIfNumeric } = describeColumn(table, plan, column);
    return (
      /^weight$/i.test(name) ||
      (nameIfNumeric === 'weight' && cellsOf(table, column).filter(Boolean).every(isNumberText))
    );
  });
  return index >= 0 && index + 1;
}

/** Adds what a table's role and plan tell. There is no plan when the options name no usable columns. */
export function previewPlan(preview: FilePreview, table: Table, role: Role, plan?: TablePlan): FilePreview {
  const columns: Choice[] = preview.columns.map((label, column) => ({ value: column + 1, label }));
  function choicesFor(name: OptionName) {
    if (name === 'weight') return [{ value: false, label: 'None' }, ...columns];
    return READ_OPTIONS[name].kind === 'place' ? columns : READ_OPTIONS[name].choices;
  }
  const detected = { directed: table.directed, twoMode: table.twoMode ?? false, ...preview.detected, role };
  if (plan?.role === 'nodes') detected.id = plan.keys[0] + 1;
  if (plan?.role === 'edges') {
    [detected.source, detected.target] = plan.keys.map((key) => key + 1);
    detected.weight = weightOf(table, plan, preview.columns);
    const stated = cellsOf(table, plan.directionColumn ?? -1).filter(Boolean);
    detected.directed ??= stated.length === 0 || stated.some((word) => !/^undirected$/i.test(word));
  }
  return {
    ...preview,
    detected,
    options: [
      ...preview.options,
      ...OPTIONS_BY_ROLE[role].map((name) => ({ name, choices: choicesFor(name) })),
    ],
    doubts: [...preview.doubts, ...(plan ? doubtsAbout(table, plan) : [])],
  };
}

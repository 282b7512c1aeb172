import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import { quoted } from '@/engine/core/words';
import type { ReadOptions } from '@/engine/formats/options';
import { SourceFile } from '@/engine/formats/source-file';
import { findLayout } from '@/engine/formats/tables/layout';
import { isMatrix } from '@/engine/formats/tables/matrix-shape';
import { findEnds, findId } from '@/engine/formats/tables/names';
import type { Table, TableRow } from '@/engine/formats/tables/table';
import { sheetRows } from './rows';
import { openWorkbook, type Sheet, type Workbook } from './workbook';

const SAMPLE_ROWS = 500;
const EDGE_SHEET = /\b(edges?|edgelist|links|arcs|relationships|connections|ties)\b/i;
const NODE_SHEET = /\b(nodes?|nodelist|vertices|elements)\b/i;

type SheetTable = Table & { sheet: string };

/** Undefined for an empty sheet. */
async function tableOf(file: SourceFile, workbook: Workbook, sheet: Sheet, { signal }: Job) {
  const name = workbook.sheets.length > 1 ? `${file.name}, sheet ${quoted(sheet.name)}` : file.name;
  const part = await SourceFile.open({ name, blob: await sheet.open(), options: {} });
  let first: TableRow[] = [];
  for await (const rows of sheetRows(part, workbook, { signal, progress() {} })) {
    first = first.concat(rows);
    if (first.length >= SAMPLE_ROWS) break;
  }
  if (first.length === 0) return undefined;
  // A table need not start in column A. One empty cell may be a matrix's corner, but then column A has labels.
  const margin = first.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Number.POSITIVE_INFINITY,
  );
  function withoutMargin({ line, cells }: TableRow): TableRow {
    if (cells.findIndex(Boolean) < margin) throw part.fault(line, 'a cell lies to the left of the table');
    return { line, cells: margin > 0 ? cells.slice(margin) : cells };
  }
  const layout = findLayout(first.slice(0, SAMPLE_ROWS).map(withoutMargin), file.options);
  const table: SheetTable = {
    ...layout,
    file: await SourceFile.open({ name, blob: file.blob, options: file.options }),
    sheet: sheet.name,
    sheets: workbook.sheets.map((other) => other.name),
    detected: { sheet: sheet.name },
    directed: workbook.directed,
    async *rows(job) {
      for await (const rows of sheetRows(part, workbook, job)) {
        yield rows.filter(({ line }) => line >= layout.firstLine).map(withoutMargin);
      }
    },
  };
  return table;
}

function wantedSheets({ name, options }: SourceFile, { sheets }: Workbook): Sheet[] {
  const wanted = options.sheet;
  if (wanted === undefined) return sheets.filter(({ isHidden }) => !isHidden);
  const sheet =
    sheets.find((other) => other.name.toLowerCase() === String(wanted).toLowerCase()) ??
    sheets[Number(wanted) - 1];
  if (sheet) return [sheet];
  const names = sheets.map((other) => quoted(other.name)).join(', ');
  throw new InputError(`${name} has no sheet ${quoted(String(wanted))}. It has ${names}.`);
}

/** One sheet of edges and one of nodes, by their names or else by their headers. */
function chooseTables(tables: readonly SheetTable[]): { edges?: SheetTable; nodes?: SheetTable } {
  const named = (pattern: RegExp) => tables.find(({ sheet }) => pattern.test(sheet.replaceAll('_', ' ')));
  const namedNodes = named(NODE_SHEET);
  const others = tables.filter((table) => table !== namedNodes);
  const hasId = ({ header = [] }: Table) => findId(header) !== undefined && !findEnds(header);
  const isWide = ({ sample }: Table) => sample.some(({ cells }) => cells.length > 1);
  const edges =
    named(EDGE_SHEET) ??
    others.find(({ header, sample }) => header && (findEnds(header) || isMatrix(header, sample))) ??
    others.find((table) => isWide(table) && !hasId(table));
  return { edges, nodes: [namedNodes, ...others.filter(hasId)].find((table) => table && table !== edges) };
}

async function withRole(table: SheetTable, role: ReadOptions['role']): Promise<SheetTable> {
  const { name, blob, options } = table.file;
  return { ...table, file: await SourceFile.open({ name, blob, options: { ...options, role } }) };
}

export async function xlsxTables(file: SourceFile, job: Job): Promise<Table[]> {
  const workbook = await openWorkbook(file, job);
  const tables: SheetTable[] = [];
  for (const sheet of wantedSheets(file, workbook)) {
    const table = await tableOf(file, workbook, sheet, job);
    if (table) tables.push(table);
  }
  if (tables.length === 0) {
    const { sheet } = file.options;
    throw new InputError(
      `${file.name} is empty${sheet === undefined ? '' : ` on sheet ${quoted(String(sheet))}`}.`,
    );
  }
  const { edges, nodes } = tables.length > 1 ? chooseTables(tables) : {};
  const main = edges ?? nodes ?? tables[0];
  const leftOut = tables
    .filter((table) => table !== main && table !== nodes)
    .map(({ sheet }) => quoted(sheet));
  if (leftOut.length > 0) {
    main.warning = `${file.name}: left out ${leftOut.join(', ')}. Choose a sheet to read another.`;
  }
  return edges && nodes ? [await withRole(nodes, 'nodes'), main] : [main];
}

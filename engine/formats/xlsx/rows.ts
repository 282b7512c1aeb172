import type { Job } from '@/engine/core/job';
import { MOST_COLUMNS } from '@/engine/formats/records';
import type { SourceFile } from '@/engine/formats/source-file';
import type { TableRow } from '@/engine/formats/tables/table';
import { readXml, type XmlAttributes, type XmlHandler } from '@/engine/formats/xml';
import { plainNumber } from './cells';
import { CellText, type Workbook } from './workbook';

/** The column of a reference such as "AB12", from 0. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = 26 * column + (reference.charCodeAt(at) & 31);
  return column - 1;
}

class SheetHandler implements XmlHandler {
  private readonly rows: TableRow[] = [];
  private row: TableRow = { line: 0, cells: [] };
  private column = -1;
  private attributes: XmlAttributes = {};
  private readonly cell = new CellText();

  constructor(
    private readonly sheet: SourceFile,
    private readonly workbook: Workbook,
    private readonly deliver: (rows: TableRow[]) => Promise<void>,
  ) {}

  open(name: string, attributes: XmlAttributes): void {
    if (name === 'c') {
      this.attributes = attributes;
      this.column = Math.max(this.column + 1, columnOf(attributes.r ?? ''));
    } else if (name === 'row') {
      this.row = { line: Number(attributes.r) || this.row.line + 1, cells: [] };
      this.column = -1;
    } else this.cell.mark(name, true);
  }

  text(text: string): void {
    this.cell.add(text);
  }

  close(name: string): void {
    const { line, cells } = this.row;
    if (name === 'c') {
      const stored = this.textOf(this.cell.take());
      // A stray space is invisible in a spreadsheet, but one that Weft wrote is meant.
      const text = this.workbook.directed === undefined ? stored.trim() : stored;
      if (text === '') return;
      if (this.column >= MOST_COLUMNS)
        throw this.sheet.fault(line, `there are more than ${MOST_COLUMNS} columns`);
      while (cells.length < this.column) cells.push('');
      cells.push(text);
    } else if (name === 'row' && cells.length > 0) this.rows.push(this.row);
    else this.cell.mark(name, false);
  }

  drain(): Promise<void> {
    return this.deliver(this.rows.splice(0));
  }

  private textOf(stored: string): string {
    const { t: type = 'n', s: style = 0 } = this.attributes;
    if (stored === '') return '';
    if (type === 'n') return (this.workbook.styles[Number(style)] ?? plainNumber)(stored);
    if (type === 'b') return String(stored === '1' || stored === 'true');
    const text = type === 's' ? this.workbook.strings[Number(stored)] : stored;
    if (text === undefined)
      throw this.sheet.fault(this.row.line, 'a cell points to text that the workbook lacks');
    return text;
  }
}

/** The rows of a sheet's XML that are not blank, in batches. */
export async function* sheetRows(
  sheet: SourceFile,
  workbook: Workbook,
  job: Job,
): AsyncGenerator<TableRow[]> {
  // The parser pushes and tables pull, so a stream stands between them.
  const { readable, writable } = new TransformStream<TableRow[], TableRow[]>();
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  readXml(sheet, new SheetHandler(sheet, workbook, (rows) => writer.write(rows)), job)
    .then(() => writer.close())
    .catch((error) => writer.abort(error));
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

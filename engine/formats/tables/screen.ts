import type { EdgeLimit } from '@/engine/formats/edge-limit';
import { LineTally } from '@/engine/formats/line-tally';
import { MOST_COLUMNS } from '@/engine/formats/records';
import { widthOf } from './choices';
import type { RowScreen, RowView, Table, TablePlan } from './table';

/** Keeps out the rows that cannot be a node or an edge, and remembers what to warn of. */
export class Screen implements RowScreen {
  width: number;
  admitted = 0;
  isDone = false;
  private readonly keyless = new LineTally();
  private readonly overlong = new LineTally();
  private readonly repeatedHeaders = new LineTally();
  private readonly headerWidth: number;

  constructor(
    private readonly table: Table,
    private readonly plan: TablePlan,
    private readonly limit: EdgeLimit,
  ) {
    this.headerWidth = table.header?.length ?? Number.POSITIVE_INFINITY;
    this.width = 0;
    this.widen(
      Math.max(
        plan.keys.length > 0 ? 0 : widthOf(table),
        table.header?.length ?? 0,
        ...plan.keys.map((key) => key + 1),
      ),
      table.firstLine - 1,
    );
  }

  admits(row: RowView): boolean {
    if (this.isDone) return false;
    for (const key of this.plan.keys) {
      if (row.isEmpty(key)) {
        this.keyless.add(row.line);
        return false;
      }
    }
    if (this.repeatsHeader(row)) {
      this.repeatedHeaders.add(row.line);
      return false;
    }
    this.isDone = this.plan.role === 'edges' && !this.limit.take();
    if (this.isDone) return false;
    if (row.width > this.width) this.widen(row.width, row.line);
    if (row.width > this.headerWidth) this.overlong.add(row.line);
    this.admitted++;
    return true;
  }

  warnings(): string[] {
    const { name } = this.table.file;
    const lacking = this.plan.role === 'edges' ? 'a source or a target' : 'an id';
    return [
      ...this.keyless.warnings(name, 'row', (rows) => `skipped ${rows} without ${lacking}`),
      ...this.repeatedHeaders.warnings(name, 'repeat', (some) => `skipped ${some} of the header`),
      ...this.overlong.warnings(name, 'row', (rows) => `added columns for ${rows} longer than the header`),
    ];
  }

  /** As in files joined end to end. Two cells are too few to tell: a "source" may well link to a "target". */
  private repeatsHeader(row: RowView): boolean {
    const { header } = this.table;
    if (!header || header.length < 3 || row.width !== header.length) return false;
    for (let column = header.length - 1; column >= 0; column--) {
      if (!row.holds(column, header[column])) return false;
    }
    return true;
  }

  private widen(width: number, line: number): void {
    if (width > MOST_COLUMNS)
      throw this.table.file.fault(line, `there are more than ${MOST_COLUMNS} columns`);
    this.width = width;
  }
}

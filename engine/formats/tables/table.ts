import type { Job } from '@/engine/core/job';
import type { Sink } from '@/engine/formats/sink';
import type { SourceFile } from '@/engine/formats/source-file';
import type { ColumnType, Side } from '@/engine/store/columns';
import type { StagingTable } from '@/engine/store/staging';

/** A row that is not blank, without its trailing empty cells. */
export interface TableRow {
  line: number;
  cells: string[];
}

/** Where a table's data starts, and what its columns are called. */
export interface Layout {
  /** Absent when the first row is data. */
  header?: string[];
  firstLine: number;
  /** The first rows of data. */
  sample: TableRow[];
  /** The lines above the table that were taken for its title. */
  titleLines: number[];
}

/** How a table becomes part of a graph. */
export interface TablePlan {
  role: Side | 'matrix';
  /** The column of the id, or those of the source and the target. */
  keys: number[];
  /** Gephi's Type column. */
  directionColumn?: number;
}

/** Rows and columns from any format, before it is known what they stand for. */
export interface Table extends Layout {
  file: SourceFile;
  /** What the file says of its edges' direction, outside its rows. */
  directed?: boolean;
  /** The type of each column, where the format declares one. */
  types?: (ColumnType | undefined)[];
  commaGroupsDigits?: boolean;
  /** Every row of data, in batches. */
  rows(job: Job): AsyncIterable<TableRow[]>;
  /** A faster way than `rows`: stages the rows that `screen` admits, column i in field i. */
  stage?(into: StagingTable, screen: RowScreen, sink: Sink, job: Job): Promise<void>;
}

/** A row as `RowScreen` needs it, so that a reader need not make strings of its cells. */
export interface RowView {
  line: number;
  /** The number of cells up to the last that is not empty. */
  width: number;
  isEmpty(column: number): boolean;
  holds(column: number, text: string): boolean;
}

export interface RowScreen {
  /** The most cells that the header or any admitted row has. */
  readonly width: number;
  admits(row: RowView): boolean;
}

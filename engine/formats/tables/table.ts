import type { Job } from '@/engine/core/job';
import type { ReadOptions } from '@/engine/formats/options';
import type { SourceFile } from '@/engine/formats/source-file';
import type { ColumnType } from '@/engine/store/columns';
import type { NumberedEnds, StagingTable } from '@/engine/store/staging';
import type { Store } from '@/engine/store/store';

/** A row that is not blank, without its trailing empty cells. */
export interface TableRow {
  line: number;
  cells: string[];
  /** Known of a delimited file's first rows, where it tells R's row names from data. */
  startsQuoted?: boolean;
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

export type Role = NonNullable<ReadOptions['role']>;

/** How a table becomes part of a graph. */
export interface TablePlan {
  role: Role;
  /** The column of the id, or those of the source and the target. */
  keys: number[];
  /** The column that the user chose as the weight. */
  weightColumn?: number;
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
  /** Whether the file says that its sources and targets are numbered apart. */
  twoMode?: boolean;
  /** What was found for the format's own options. */
  detected?: ReadOptions;
  /** Of a workbook: the names of all its sheets. */
  sheets?: string[];
  /** What of the file was left out in choosing this table. */
  warning?: string;
  commaGroupsDigits?: boolean;
  /** Every row of data, in batches. */
  rows(job: Job): AsyncIterable<TableRow[]>;
  /**
   * A faster way than `rows`: stages the rows that `screen` admits, column i in field i. Given the columns
   * of the source and the target, it numbers those instead of staging them.
   */
  stage?(
    into: StagingTable,
    screen: RowScreen,
    sink: { store: Store; warnings: string[] },
    job: Job,
    endColumns?: readonly number[],
  ): Promise<NumberedEnds | undefined>;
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
  /** Whether the edge limit is passed, so that no more rows need be read. */
  readonly isDone: boolean;
  admits(row: RowView): boolean;
}

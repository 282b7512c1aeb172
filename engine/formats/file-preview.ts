import type { Choice, OptionName, ReadOptions } from './options';

/** An option that applies to a file. `READ_OPTIONS` has its title, help and kind. */
export interface PreviewOption {
  name: OptionName;
  /** Absent for a switch, a count and a range. Columns are offered by their number from 1. */
  choices?: readonly Choice[];
}

/** How a file would be read, as plain data. An archive has one per file, and a workbook one per sheet. */
export interface FilePreview {
  /** Which of the inputs this is or came out of, and so whose options steer it. */
  input: number;
  name: string;
  /** The format's title. Absent when none fits. */
  format?: string;
  /** What is in force: each option as it was set or else as it was detected. Columns are numbers from 1. */
  detected: ReadOptions;
  options: PreviewOption[];
  /** Of a table. A column without a heading is "Column 3". */
  columns: string[];
  /** A table's first rows of data, each as long as `columns`. */
  rows: string[][];
  /** The first lines of a text file that gives no `rows`. */
  lines: string[];
  /** Why the file cannot be read with these options. */
  error?: string;
  /** Sentences on what is uncertain enough to show the preview before opening the file. */
  doubts: string[];
}

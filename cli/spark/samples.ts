/** Looks at the start of each source, wherever it is, with the embedded engine's own detection. */
import { basename } from 'node:path';
import { InputError } from '@/engine/core/errors';
import { unwatched } from '@/engine/core/job';
import { isPaperwork } from '@/engine/formats/archives/choose';
import { wrappingOf } from '@/engine/formats/archives/unwrap';
import type { Dialect } from '@/engine/formats/csv/scanner';
import { surveyFile } from '@/engine/formats/csv/survey';
import { detectFormats } from '@/engine/formats/detect';
import { DIRECTED_KEY } from '@/engine/formats/parquet/columns';
import { SourceFile } from '@/engine/formats/source-file';
import type { Table } from '@/engine/formats/tables/table';
import type { Source } from '@/engine/recipe/recipe';
import type { ColumnType } from '@/engine/store/columns';
import type { Driver } from './driver';
import { exactly } from './places';

const HEAD_BYTES = 2 ** 18;
/** More files than this in one folder are surely the parts of one table. */
const MOST_TABLES = 16;

/** A table's first rows, and what Spark needs to read the rest. */
export interface Sampled extends Table {
  pattern: string;
  text?: { dialect: Dialect; encoding: string; firstLine: number };
}

interface ParquetSample {
  header: string[];
  types: (ColumnType | null)[];
  rows: string[][];
  note: string | null;
}

async function* noRows() {}

async function headOf(driver: Driver, paths: string[]): Promise<{ path: string; head: Buffer<ArrayBuffer> }> {
  for (const path of paths.slice(0, -1)) {
    const first = await headOf(driver, [path]);
    if (first.head.length > 0) return first;
  }
  const path = paths[paths.length - 1];
  return {
    path,
    head: Buffer.from(await driver.ask<string>('head', { path, length: HEAD_BYTES }), 'base64'),
  };
}

async function sampleText(file: SourceFile, pattern: string): Promise<Sampled> {
  const sample = await file.sample(unwatched);
  const { dialect, layout, ...stated } = surveyFile(file, sample);
  const text = {
    dialect,
    encoding: file.guessedCodePage ?? file.encoding.label,
    firstLine: layout.firstLine,
  };
  return {
    ...layout,
    ...stated,
    file,
    pattern,
    text,
    commaGroupsDigits: dialect.separator === ',',
    rows: noRows,
  };
}

async function sampleParquet(
  driver: Driver,
  file: SourceFile,
  pattern: string,
  path: string,
): Promise<Sampled> {
  const request = { pattern, path, note: DIRECTED_KEY };
  const { header, types, rows, note } = await driver.ask<ParquetSample>('sample_parquet', request);
  return {
    file,
    pattern,
    header,
    types: types.map((type) => type ?? undefined),
    sample: rows.map((cells, index) => ({ line: index + 1, cells })),
    firstLine: 1,
    titleLines: [],
    directed: note === null ? undefined : note === 'true',
    rows: noRows,
  };
}

/** A cut could fall inside a row or a character. In UTF-16 the byte after a line feed may belong to it. */
function wholeLines(head: Buffer<ArrayBuffer>): Buffer<ArrayBuffer> {
  const end = head.lastIndexOf('\n') + 1;
  if (head.length < HEAD_BYTES || end === 0) return head;
  return head.subarray(0, head[end] === 0 ? end + (end % 2) : end);
}

async function sampleTable(
  driver: Driver,
  source: Source,
  pattern: string,
  paths: string[],
): Promise<Sampled> {
  const { path, head } = await headOf(driver, paths);
  const blob = new Blob([head.subarray(0, 4).toString() === 'PAR1' ? head : wholeLines(head)]);
  if (await wrappingOf(blob)) {
    throw new InputError(`${source.name} is an archive that Spark cannot open. Unpack it first.`);
  }
  const file = await SourceFile.open({ ...source, name: source.name.replace(/\.(gz|bz2)$/, ''), blob });
  const [{ reader }] = detectFormats([file]);
  if (reader.id === 'csv') return sampleText(file, pattern);
  if (reader.id === 'parquet') return sampleParquet(driver, file, pattern, path);
  throw new InputError(
    `${source.name} is ${reader.title}, and Spark reads only CSV, edge lists and Parquet. Convert it with --out nodes.parquet --out edges.parquet.`,
  );
}

/** A folder or a pattern is one table in parts, or else a few tables such as nodes.csv and edges.csv. */
export async function sampleSource(driver: Driver, source: Source, pattern: string): Promise<Sampled[]> {
  const paths = await driver.ask<string[]>('files', { pattern });
  if (paths.length === 0) {
    throw new InputError(`Spark finds no file at ${pattern}. It skips names that start with "." or "_".`);
  }
  const areParts = paths.every((path) => /\/part-[^/]*$|\/[^/=]+=[^/]*\/[^/]*$/.test(path));
  if (paths.length === 1 || paths.length > MOST_TABLES || areParts) {
    return [await sampleTable(driver, source, pattern, paths)];
  }
  const tables = [];
  for (const path of paths.filter((other) => !isPaperwork(other))) {
    tables.push(await sampleTable(driver, { ...source, name: basename(path) }, exactly(path), [path]));
  }
  if (tables.length === 0) throw new InputError(`${source.name} holds no graph file.`);
  return tables;
}

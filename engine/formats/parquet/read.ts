import { gunzipSync } from 'fflate';
import { decompress } from 'fzstd';
import {
  type Compressors,
  type FileMetaData,
  parquetMetadataAsync,
  parquetRead,
  parquetSchema,
} from 'hyparquet';
import { decompressBrotli, decompressLz4, decompressLz4Raw } from 'hyparquet-compressors';
import { InputError } from '@/engine/core/errors';
import { type Job, stopIfCancelled } from '@/engine/core/job';
import { damaged } from '@/engine/formats/archives/bytes';
import type { SourceFile } from '@/engine/formats/source-file';
import type { Table, TableRow } from '@/engine/formats/tables/table';
import { DIRECTED_KEY, PARSERS, prepareColumn } from './columns';
import { checkPages, sliceOf } from './pages';

const SAMPLE_ROWS = 500;
/** A row group is read at once, unless it has more cells than this. */
const STEP_CELLS = 4_000_000;
const BATCH_ROWS = 50_000;
const MOST_ROWS = 250_000_000;
const LARGEST_CHUNK = 2 ** 31;

const COMPRESSORS: Compressors = {
  GZIP: (input, length) => gunzipSync(input, { out: new Uint8Array(length) }),
  ZSTD: (input, length) => decompress(input, new Uint8Array(length)),
  BROTLI: decompressBrotli,
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
};

function checkMetadata({ name }: SourceFile, { row_groups, num_rows }: FileMetaData): void {
  if (
    row_groups.some((group) => group.num_rows < 0) ||
    row_groups.reduce((sum, group) => sum + group.num_rows, 0n) !== num_rows
  ) {
    throw damaged(name, 'its counts of rows disagree');
  }
  if (num_rows > MOST_ROWS)
    throw new InputError(`${name} has more than the 250 million rows that Weft reads.`);
  for (const { meta_data } of row_groups.flatMap(({ columns }) => columns)) {
    const { codec = 'UNCOMPRESSED', total_uncompressed_size = 0 } = meta_data ?? {};
    if (!['UNCOMPRESSED', 'SNAPPY', ...Object.keys(COMPRESSORS)].includes(codec)) {
      throw new InputError(`${name} is compressed with ${codec}. Save it again with snappy, gzip or zstd.`);
    }
    if (total_uncompressed_size > LARGEST_CHUNK) {
      throw new InputError(
        `${name} has a column of over 2 GiB in one row group. Save it with smaller groups.`,
      );
    }
  }
}

async function openParquet(source: SourceFile) {
  const { blob, name } = source;
  const file = {
    byteLength: blob.size,
    slice: (from: number, to?: number) => sliceOf(blob, from, to),
  };
  const metadata = await parquetMetadataAsync(file);
  checkMetadata(source, metadata);
  const elements = parquetSchema(metadata).children.map(({ element }) => element);
  const header = elements.map((element) => String(element.name));
  if (new Set(header).size < header.length) throw new InputError(`${name} has two columns of the same name.`);
  const columns = elements.map(prepareColumn);

  function rowOf(values: unknown[], line: number): TableRow {
    const cells = columns.map(({ text }, at) =>
      values[at] === null || values[at] === undefined ? '' : text(values[at]),
    );
    while (cells.at(-1) === '') cells.pop();
    return { line, cells };
  }
  async function* between(rowStart: number, rowEnd: number): AsyncGenerator<TableRow[]> {
    let rows: unknown[][] = [];
    const onComplete = (all: unknown[][]) => {
      rows = all;
    };
    await parquetRead({
      file,
      metadata,
      rowStart,
      rowEnd,
      onComplete,
      utf8: false,
      parsers: PARSERS,
      compressors: COMPRESSORS,
    });
    if (rows.length !== rowEnd - rowStart) throw damaged(name, 'some rows are missing');
    for (let start = 0; start < rows.length; start += BATCH_ROWS) {
      const batch = rows
        .slice(start, start + BATCH_ROWS)
        .map((values, at) => rowOf(values, rowStart + start + at + 1));
      yield batch.filter(({ cells }) => cells.length > 0);
    }
  }
  return { metadata, header, columns, between };
}

export async function parquetTables(file: SourceFile, job: Job): Promise<Table[]> {
  function refuse(error: unknown): never {
    stopIfCancelled(job.signal);
    throw error instanceof InputError ? error : damaged(file.name, (error as Error).message);
  }
  const { metadata, header, columns, between } = await openParquet(file).catch(refuse);

  async function* rows(
    { signal, progress }: Job,
    count = Number(metadata.num_rows),
  ): AsyncGenerator<TableRow[]> {
    const step = Math.ceil(STEP_CELLS / (header.length || 1));
    let start = 0;
    try {
      for (const group of metadata.row_groups) {
        const groupEnd = Math.min(count, start + Number(group.num_rows));
        if (start < groupEnd) await checkPages(file.blob, group, metadata.schema, COMPRESSORS);
        while (start < groupEnd) {
          stopIfCancelled(signal);
          const end = Math.min(start + step, groupEnd);
          yield* between(start, end);
          start = end;
          progress(end / count);
        }
      }
    } catch (error) {
      refuse(error);
    }
  }
  const sample: TableRow[] = [];
  for await (const batch of rows({ ...job, progress() {} }, SAMPLE_ROWS)) sample.push(...batch);
  const stated = metadata.key_value_metadata?.find(({ key }) => key === DIRECTED_KEY)?.value;
  const directed = stated === undefined ? undefined : stated === 'true';
  const types = columns.map(({ type }) => type);
  return [{ file, header, types, sample, firstLine: 1, titleLines: [], directed, rows }];
}

/** A collection that is being written: read whole, changed in the database, and written out as a draft. */
import { writeFile } from 'node:fs/promises';
import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import { quoted } from '@/engine/core/words';
import { csvLine } from '@/engine/formats/csv/write';
import { extensionOf } from '@/engine/formats/format';
import { jsonText } from '@/engine/formats/json/value';
import { type InputFile, SourceFile } from '@/engine/formats/source-file';
import { stageRowsToJoin } from '@/engine/formats/tables/rows-to-join';
import type { Assembly } from '@/engine/store/assemble';
import type { StagedFile, Value } from '@/engine/store/database';
import { countRows } from '@/engine/store/numbering';
import { sqlName } from '@/engine/store/sql/text';
import { holdsDocuments, isArrayFile, stageDocuments } from '@/server/analytics/collections/documents';
import type { Rows } from '@/server/analytics/collections/rows';
import { describeTable, fromParquet, writeParquet } from '@/server/analytics/parquet';

const BATCH_ROWS = 50_000;

export interface Target {
  /** Without columns for a collection that is new. */
  rows: Rows;
  /** SQL for the cell that holds a value, and for the text that a cell holds. */
  toCell(value: string): string;
  toText(cell: string): string;
  write(rows: Rows, job: Job): Promise<StagedFile>;
}

const asVarchar = (sql: string) => `(${sql})::VARCHAR`;

async function noRows(title: string, { store }: Assembly): Promise<Rows> {
  return { title, table: await store.tableFromQuery('SELECT 1 AS unused LIMIT 0'), columns: [] };
}

async function* batchesOf({ table, columns }: Rows, { store, job }: Assembly): AsyncGenerator<Value[][]> {
  const count = await countRows(store, table);
  for (let start = 0; start < count; start += BATCH_ROWS) {
    const rows = await store.database.rows(
      `SELECT ${columns.map(({ field }) => field)} FROM ${table}
       WHERE rowid >= ${start} AND rowid < ${start + BATCH_ROWS} ORDER BY rowid`,
    );
    yield rows.map((row) => columns.map(({ field }) => row[field]));
    job.progress(Math.min(1, (start + BATCH_ROWS) / count));
  }
}

async function draftOf(pieces: AsyncIterable<string>, { store, job }: Assembly): Promise<StagedFile> {
  const draft = await store.database.stage(new Uint8Array());
  await writeFile(draft.path, pieces, { signal: job.signal });
  return draft;
}

async function readDelimited(old: InputFile, assembly: Assembly) {
  const remarks = { notes: [], warnings: [] };
  const options = { header: true, format: 'csv' };
  const { table, staged } = await stageRowsToJoin({ ...old, options }, { ...assembly, remarks });
  const [doubt] = table.titleLines.length > 0 ? ['It has a title above its header.'] : remarks.warnings;
  if (doubt && table.sample.length > 0)
    throw new InputError(`Rewriting ${old.name} could lose some of it. ${doubt}`);
  const columns = staged.attributes.map(({ field }, at) => ({ field, name: table.header?.[at] ?? '' }));
  return { rows: { title: old.name, table: staged.table, columns }, separator: table.detected?.separator };
}

async function delimited(name: string, old: InputFile | undefined, assembly: Assembly): Promise<Target> {
  const read = old && (await readDelimited(old, assembly));
  const usual = extensionOf(name) === 'tsv' ? '\t' : ',';
  // One column shows no separator, and spaces could not mark an empty cell.
  const separator = (read && read.rows.columns.length > 1 && read.separator?.replace(' ', usual)) || usual;
  async function* lines(rows: Rows, job: Job) {
    yield csvLine(
      rows.columns.map((column) => column.name),
      separator,
    );
    for await (const batch of batchesOf(rows, { ...assembly, job }))
      yield batch.map((cells) => csvLine(cells, separator)).join('');
  }
  return {
    rows: read?.rows ?? (await noRows(name, assembly)),
    toCell: asVarchar,
    toText: asVarchar,
    write: (rows, job) => draftOf(lines(rows, job), assembly),
  };
}

/** Each cell holds its value's JSON, so that what is not written keeps its type and its digits. */
async function documents(name: string, old: InputFile | undefined, assembly: Assembly): Promise<Target> {
  const file = old && (await SourceFile.open(old));
  const isArray = file ? isArrayFile(file) : extensionOf(name) === 'json';
  async function* lines(rows: Rows, job: Job) {
    const names = rows.columns.map((column) => JSON.stringify(column.name));
    let isFirst = true;
    function line(cells: Value[]): string {
      const document = `{${cells.flatMap((cell, at) => (cell === null ? [] : `${names[at]}:${cell}`))}}`;
      const before = isFirst ? '\n' : ',\n';
      isFirst = false;
      return isArray ? before + document : `${document}\n`;
    }
    if (isArray) yield '[';
    for await (const batch of batchesOf(rows, { ...assembly, job })) yield batch.map(line).join('');
    if (isArray) yield '\n]\n';
  }
  return {
    rows: await (file ? stageDocuments(file, jsonText, assembly) : noRows(name, assembly)),
    toCell: (value) => asVarchar(`coalesce(to_json(${value}), 'null')`),
    toText: (cell) => `(${cell}::JSON ->> '$')`,
    write: (rows, job) => draftOf(lines(rows, job), assembly),
  };
}

async function readParquet({ name, blob }: InputFile, { store, job }: Assembly): Promise<Rows> {
  const read = await fromParquet(store, new Uint8Array(await blob.arrayBuffer()), job.signal).catch(
    (error) => {
      if (!/^Invalid Input Error/.test(error.message)) throw error;
      throw new InputError(`${name} is not a whole Parquet file, so it was left as it is.`);
    },
  );
  const described = await describeTable(store.database, read);
  const columns = described.map((column, at) => ({ name: column.name, field: `c${at}` }));
  const table = await store.tableFromQuery(
    `FROM ${read} AS old(${columns.map(({ field }) => field)})`,
    job.signal,
  );
  await store.drop(read);
  return { title: name, table, columns };
}

/** DuckDB reads it, and not Weft's own reader, so that columns keep their exact types. */
async function parquet(name: string, old: InputFile | undefined, assembly: Assembly): Promise<Target> {
  return {
    rows: await (old ? readParquet(old, assembly) : noRows(name, assembly)),
    toCell: (value) => value,
    toText: asVarchar,
    write({ table, columns }, job) {
      const named = columns.map((column) => `${column.field} AS ${sqlName(column.name)}`);
      return writeParquet(assembly.store.database, `SELECT ${named} FROM ${table}`, job.signal);
    },
  };
}

export function openTarget(name: string, old: InputFile | undefined, assembly: Assembly): Promise<Target> {
  if (holdsDocuments(name)) return documents(name, old, assembly);
  if (extensionOf(name) === 'parquet') return parquet(name, old, assembly);
  if (['csv', 'tsv', 'tab', 'txt'].includes(extensionOf(name))) return delimited(name, old, assembly);
  throw new InputError(
    `Results cannot be stored in ${quoted(name)}. Choose a CSV, Parquet or JSON collection.`,
  );
}

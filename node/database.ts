import { rmSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  DOUBLE,
  DuckDBBlobVector,
  DuckDBDataChunk,
  DuckDBDecimalValue,
  DuckDBInstance,
  type DuckDBValue,
  DuckDBVarCharVector,
  INTEGER,
  VARCHAR,
} from '@duckdb/node-api';
import duckdb from '@duckdb/node-bindings';
import { Connections } from '@/engine/store/connections';
import {
  type BulkColumn,
  type Database,
  lockdownSql,
  type NumberArray,
  type Row,
  sqlText,
  type Value,
  validityOf,
} from '@/engine/store/database';
import { secretName } from '@/engine/store/secret-name';

const CHUNK_ROWS = duckdb.vector_size();
const INTERRUPT_MS = 20;

function plain(value: DuckDBValue): Value {
  if (typeof value === 'bigint') return Number(value);
  if (value === null || typeof value !== 'object') return value;
  return value instanceof DuckDBDecimalValue ? value.toDouble() : value.toString();
}

// The client library's decoder drops a U+FEFF that begins a text, and so makes two ids one.
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function cellReader(chunk: DuckDBDataChunk, index: number): (row: number) => Value {
  const vector = chunk.getColumnVector(index);
  if (!(vector instanceof DuckDBVarCharVector)) return (row) => plain(vector.getItem(row));
  // Texts are laid out as blobs are.
  const blobs = DuckDBBlobVector.fromRawVector(
    duckdb.data_chunk_get_vector(chunk.chunk, index),
    chunk.rowCount,
  );
  return (row) => {
    const blob = blobs.getItem(row);
    return blob && decoder.decode(blob.bytes);
  };
}

function readRows(chunk: DuckDBDataChunk, names: string[]): Row[] {
  const rows = Array.from({ length: chunk.rowCount }, (): Row => ({}));
  for (const [index, name] of names.entries()) {
    const cellAt = cellReader(chunk, index);
    for (let row = 0; row < rows.length; row++) rows[row][name] = cellAt(row);
  }
  return rows;
}

function typeOf(column: BulkColumn) {
  if (column instanceof Int32Array) return INTEGER;
  return column instanceof Float64Array ? DOUBLE : VARCHAR;
}

// The client library moves one value at a time; the bindings under it can copy a whole vector.
function writeVector(chunk: DuckDBDataChunk, index: number, column: BulkColumn, start: number): void {
  const end = start + chunk.rowCount;
  if (column instanceof Int32Array || column instanceof Float64Array) {
    // The bindings take no shared memory.
    const part = column.subarray(start, end);
    const bytes = new Uint8Array(part.byteLength);
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
    const vector = duckdb.data_chunk_get_vector(chunk.chunk, index);
    duckdb.copy_data_to_vector(vector, 0, bytes.buffer, 0, bytes.length);
    const validity = part instanceof Float64Array && validityOf(part);
    if (!validity) return;
    duckdb.vector_ensure_validity_writable(vector);
    duckdb.copy_data_to_vector_validity(vector, 0, validity.bits.buffer, 0, validity.bits.length);
  } else {
    chunk.setColumnValues(index, column.slice(start, end));
  }
}

function readVector(chunk: DuckDBDataChunk, index: number, into: NumberArray, start: number): void {
  const width = into.BYTES_PER_ELEMENT;
  const bytes = duckdb.vector_get_data(
    duckdb.data_chunk_get_vector(chunk.chunk, index),
    chunk.rowCount * width,
  );
  new Uint8Array(into.buffer, into.byteOffset, into.byteLength).set(bytes, start * width);
}

/** Native DuckDB in memory, with a private folder for staged files and for what spills to disk. */
export async function openDatabase(threads: number): Promise<Database> {
  const folder = await mkdtemp(join(tmpdir(), `weft-${secretName()}-`));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  process.once('exit', removeFolder);
  const instance = await DuckDBInstance.create(':memory:', { threads: String(threads) });
  let filesStaged = 0;

  const connections = new Connections(
    () => instance.connect(),
    (connection) => connection.closeSync(),
  );

  const database: Database = {
    run: (sql, signal) =>
      connections.lend(async (connection) => {
        // DuckDB forgets an interruption that comes before the query starts, so it is repeated.
        const watch = signal && setInterval(() => signal.aborted && connection.interrupt(), INTERRUPT_MS);
        await connection.run(sql).finally(() => clearInterval(watch));
      }),

    rows: (sql, parameters) =>
      connections.lend(async (connection) => {
        const result = await connection.run(sql, parameters && [...parameters]);
        const names = result.deduplicatedColumnNames();
        const rows: Row[] = [];
        for (let index = 0; index < result.chunkCount; index++) {
          rows.push(...readRows(result.getChunk(index), names));
        }
        return rows;
      }),

    fill: (sql, into) =>
      connections.lend(async (connection) => {
        const result = await connection.run(sql);
        let start = 0;
        for (let index = 0; index < result.chunkCount; index++) {
          const chunk = result.getChunk(index);
          for (const [column, array] of into.entries()) readVector(chunk, column, array, start);
          start += chunk.rowCount;
        }
      }),

    append: (table, columns) =>
      connections.lend(async (connection) => {
        const appender = await connection.createAppender(table);
        const rowCount = columns[0].length;
        for (let start = 0; start < rowCount; start += CHUNK_ROWS) {
          const chunk = DuckDBDataChunk.create(columns.map(typeOf), Math.min(CHUNK_ROWS, rowCount - start));
          for (const [index, column] of columns.entries()) writeVector(chunk, index, column, start);
          appender.appendDataChunk(chunk);
        }
        appender.closeSync();
      }),

    async stage(bytes) {
      const path = join(folder, `staged-${filesStaged++}`);
      await writeFile(path, bytes);
      return { path, remove: () => rm(path) };
    },

    async close() {
      await connections.closeIdle();
      instance.closeSync();
      process.off('exit', removeFolder);
      removeFolder();
    },
  };
  await database.run(`SET temp_directory = ${sqlText(join(folder, 'spill'))}; ${lockdownSql(folder)}`);
  return database;
}

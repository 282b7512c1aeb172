import { AsyncDuckDB, type AsyncDuckDBConnection, VoidLogger } from '@duckdb/duckdb-wasm';
import { InputError } from '@/engine/core/errors';
import { stopIfCancelled } from '@/engine/core/job';
import { Connections } from '@/engine/store/connections';
import { type Database, lockdownSql } from '@/engine/store/database';
import { secretName } from '@/engine/store/secret-name';
import { copyColumns, toArrowStream, toRows } from './arrow';
import { databaseMegabytes } from './capacity';

const STAGING_FOLDER = `/${secretName()}`;
/** Rows cross to DuckDB this many at a time, so that no copy of a whole table is needed. */
const APPEND_ROWS = 2 ** 18;

/** DuckDB works on a sent query in slices, and hears of a cancellation between them. */
async function runCancellable(connection: AsyncDuckDBConnection, sql: string, signal: AbortSignal) {
  stopIfCancelled(signal);
  const interrupt = () => void connection.cancelSent();
  signal.addEventListener('abort', interrupt);
  try {
    await (await connection.send(sql)).readAll();
  } finally {
    signal.removeEventListener('abort', interrupt);
  }
}

/** DuckDB drops its pending calls when its worker raises an error, so they would never end. */
async function instantiate(duckdb: AsyncDuckDB, worker: Worker, moduleUrl: string): Promise<void> {
  await new Promise((resolve, reject) => {
    worker.onerror = (event) => {
      // Otherwise the page would hear of it first, without the cause.
      event.preventDefault();
      const said = event.message?.replace(/^Uncaught /, '');
      const cause = said ? ` The browser says: ${said}` : '';
      reject(new InputError(`Weft could not load its database. Check the connection and try again.${cause}`));
    };
    duckdb.instantiate(moduleUrl).then(resolve, reject);
  });
  worker.onerror = null;
}

/** DuckDB-WASM in a worker of its own, loaded from the app's own address. */
export async function openDatabase(appUrl: string): Promise<Database> {
  const worker = new Worker(new URL('../duckdb.ts', import.meta.url), { type: 'module', name: appUrl });
  const duckdb = new AsyncDuckDB(new VoidLogger(), worker);
  await instantiate(duckdb, worker, `${appUrl}${process.env.DUCKDB_FOLDER}/duckdb-eh.wasm`);
  await duckdb.open({ query: { castDecimalToDouble: true } });
  let filesStaged = 0;

  const connections = new Connections(
    () => duckdb.connect(),
    (connection) => connection.close(),
  );

  const database: Database = {
    run: (sql, signal) =>
      connections.lend(async (connection) => {
        await (signal ? runCancellable(connection, sql, signal) : connection.query(sql));
      }),

    rows: (sql, parameters) =>
      connections.lend(async (connection) => {
        if (!parameters?.length) return toRows(await connection.query(sql));
        const statement = await connection.prepare(sql);
        const rows = toRows(await statement.query(...parameters));
        await statement.close();
        return rows;
      }),

    fill: (sql, into) =>
      connections.lend(async (connection) => copyColumns(await connection.query(sql), into)),

    append: (table, columns) =>
      connections.lend(async (connection) => {
        for (let start = 0; start < columns[0].length; start += APPEND_ROWS) {
          const stream = toArrowStream(columns.map((column) => column.slice(start, start + APPEND_ROWS)));
          await connection.insertArrowFromIPCStream(stream, { name: table, create: false });
        }
      }),

    async stage(bytes) {
      const path = `${STAGING_FOLDER}/${filesStaged++}`;
      await duckdb.registerFileBuffer(path, bytes);
      return { path, remove: async () => void (await duckdb.dropFile(path)) };
    },

    close: () => duckdb.terminate(),
  };
  // What DuckDB spilled to a temporary file would still be in the tab's memory.
  await database.run(`SET memory_limit = '${databaseMegabytes()}MB'; SET temp_directory = ''`);
  await database.run(lockdownSql(STAGING_FOLDER));
  return database;
}

/** Runs in a blank page: the least that DuckDB-WASM must do to turn a CSV into numbered edges. */
import { AsyncDuckDB, DuckDBDataProtocol, VoidLogger } from '@duckdb/duckdb-wasm';

export async function readBare(folder: string, file: File) {
  const duckdb = new AsyncDuckDB(new VoidLogger(), new Worker(`${folder}/duckdb-browser-eh.worker.js`));
  await duckdb.instantiate(`${folder}/duckdb-eh.wasm`);
  const connection = await duckdb.connect();

  async function read(name: string, csv: File) {
    const started = performance.now();
    await duckdb.registerFileHandle(`${name}.csv`, csv, DuckDBDataProtocol.BROWSER_FILEREADER, true);
    await connection.query(`
      CREATE TABLE ${name} AS SELECT * FROM read_csv('${name}.csv', header = true, all_varchar = true);
      CREATE TABLE ${name}_ids AS SELECT source AS id FROM ${name} UNION SELECT target FROM ${name}`);
    const ends = await connection.query(`
      SELECT s.rowid::INTEGER AS source, t.rowid::INTEGER AS target
      FROM ${name} JOIN ${name}_ids s ON s.id = source JOIN ${name}_ids t ON t.id = target`);
    const [sources] = [0, 1].map((end) => ends.getChildAt(end)?.toArray());
    const ms = performance.now() - started;
    const ids = await connection.query(`SELECT count(*)::INTEGER FROM ${name}_ids`);
    return { ms, nodeCount: ids.getChildAt(0)?.get(0) as number, edgeCount: sources.length as number };
  }

  await read('warm_up', new File(['source,target\n1,2\n'], 'warm-up.csv'));
  return read('edges', file);
}

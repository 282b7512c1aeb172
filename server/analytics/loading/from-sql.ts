/** Loads what users' SQL selects from the collections, behind the same guards as any other SQL of theirs. */
import { InputError } from '@/engine/core/errors';
import { phase, stopIfCancelled } from '@/engine/core/job';
import type { Assembly } from '@/engine/store/assemble';
import { sqlText } from '@/engine/store/database';
import { sqlFault } from '@/engine/store/sql/faults';
import { readsOnly } from '@/engine/store/sql/plan';
import { sqlName } from '@/engine/store/sql/text';
import { typeAttribute } from '@/engine/store/typing';
import { collectionName, type DatabaseFolder } from '@/server/analytics/collections/database-folder';
import { readCollection } from '@/server/analytics/collections/read';
import { documentId, fieldOf, type Rows } from '@/server/analytics/collections/rows';
import { describeTable } from '@/server/analytics/parquet';
import type { SqlLoadRequest } from '@/server/analytics/requests';
import { assemble, type Keyed } from './assemble';
import { FROM_ID, type Wanted, wantedAttributes } from './attributes';
import type { Loaded } from './loaded';

const KEY_COLUMNS = ['_id', '_key', '_from', '_to'];
const MISSING_TABLE = /^Catalog Error: Table with name (.*) does not exist!/;

class Collections {
  /** The table of each collection that a query has named. */
  private readonly tables = new Map<string, string>();

  constructor(
    private readonly folder: DatabaseFolder,
    private readonly assembly: Assembly,
  ) {}

  /** DuckDB's complaints tell which collections a query reads, so only those are opened. */
  async select(sql: string): Promise<string> {
    const { store, job } = this.assembly;
    const named = [...this.tables].map(
      ([name, table]) => `${sqlName(name)} AS NOT MATERIALIZED (FROM ${table})`,
    );
    const whole = `${named.length > 0 ? `WITH ${named}` : ''} SELECT * FROM query(${sqlText(sql)})`;
    try {
      if (!(await readsOnly(store.database, whole, [...this.tables.values()])))
        throw new InputError('SQL here reads only collections, and this reads something else.');
      return await store.tableFromQuery(whole, job.signal);
    } catch (error) {
      stopIfCancelled(job.signal);
      const [, name] = MISSING_TABLE.exec((error as Error).message) ?? [];
      if (name === undefined || this.tables.has(name)) throw sqlFault(error);
      this.tables.set(name, await this.open(name));
      return this.select(sql);
    }
  }

  /** With typed columns, and an `_id` where there is only a `_key`. */
  private async open(name: string): Promise<string> {
    const { store, job, remarks } = this.assembly;
    const file = this.folder.collection(name);
    const rows = await readCollection(this.folder, file, this.assembly);
    const id = documentId(collectionName(file), fieldOf(rows, '_id'), fieldOf(rows, '_key'));
    const values = id ? [`${id} AS _id`] : [];
    for (const column of rows.columns.filter((column) => column.name !== '_id')) {
      const attribute = KEY_COLUMNS.includes(column.name) ? { ...column, type: 'text' as const } : column;
      const { value } = await typeAttribute(store.database, rows.table, attribute, remarks);
      values.push(`${value} AS ${sqlName(column.name)}`);
    }
    if (values.length === 0) values.push(...KEY_COLUMNS.map((key) => `NULL::VARCHAR AS ${key}`));
    const table = await store.tableFromQuery(`SELECT ${values} FROM ${rows.table}`, job.signal);
    await store.drop(rows.table);
    return table;
  }
}

async function rowsOf({ store }: Assembly, title: string, table: string): Promise<Rows> {
  const columns = (await describeTable(store.database, table)).map(({ name, sqlType }) => {
    const isNested = /\]$|^(STRUCT|MAP)/.test(sqlType);
    const type = isNested || sqlType === 'VARCHAR' ? ('text' as const) : undefined;
    return { name, type, field: isNested ? `to_json(${sqlName(name)})` : sqlName(name) };
  });
  return { title, table, columns };
}

export interface LoadQuery {
  title: string;
  sql: string;
  /** Without it, the query gives edges if it has `_from`. */
  gives?: 'vertices' | 'edges';
}

/** Without a list of attributes, the vertices keep every column that was selected. */
export async function loadQueries(
  folder: DatabaseFolder,
  request: SqlLoadRequest & { queries: LoadQuery[] },
  assembly: Assembly,
): Promise<Loaded> {
  const collections = new Collections(folder, { ...assembly, job: phase(assembly.job, 0, 0.5) });
  const vertices: Keyed[] = [];
  const edges: Keyed[] = [];
  for (const { title, sql, gives } of request.queries) {
    const rows = await rowsOf(assembly, title, await collections.select(sql));
    const [id, from, to] = ['_id', '_from', '_to'].map((name) => fieldOf(rows, name));
    if (gives ? gives === 'edges' : from) edges.push({ ...rows, keys: [from, to] });
    else if (id) vertices.push({ ...rows, keys: [id] });
    else throw new InputError(`${title} must select "_id" for vertices, or "_from" and "_to" for edges.`);
  }
  const selected = vertices.flatMap(({ columns }) => columns).filter(({ name }) => !FROM_ID.has(name));
  const listed = wantedAttributes(request);
  const wanted: Wanted = listed.size > 0 ? listed : new Map(selected.map(({ name }) => [name, '']));
  return assemble({ ...assembly, job: phase(assembly.job, 0.5, 1) }, vertices, edges, wanted);
}

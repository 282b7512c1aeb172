/** Puts results into a collection: a row with a result's id takes its value, and other ids get new rows. */
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Assembly } from '@/engine/store/assemble';
import { sqlText } from '@/engine/store/database';
import { countRows } from '@/engine/store/numbering';
import { collectionName } from '@/server/analytics/collections/database-folder';
import { collectionOf, documentId, fieldOf, keyOf, type Rows } from '@/server/analytics/collections/rows';
import { describeTable } from '@/server/analytics/parquet';
import type { Target } from './target';

/** The values of one attribute, as a table of `id`, `value`, and whether `vertex_collections` sent the row here. */
export interface Update {
  name: string;
  table: string;
}

/** How rows and results find each other, in SQL. */
interface Matching {
  rowId: string;
  resultId: string;
  /** The fields that identify a new row, each with its value. */
  identify: Record<string, string>;
}

const NUMERIC = /^(U?\w*INT|U?INTEGER|FLOAT|DOUBLE)$/;

export class Merge {
  rows: Rows;

  constructor(
    private readonly target: Target,
    private readonly assembly: Assembly,
  ) {
    this.rows = target.rows;
  }

  async add({ name, table: results }: Update): Promise<void> {
    const { toCell } = this.target;
    const { table } = this.rows;
    const { rowId, resultId, identify } = await this.matching(results);
    const update = await this.assembly.store.tableFromQuery(
      `SELECT ${resultId} AS id, ${toCell('value')} AS value FROM ${results}`,
    );
    await this.refuseSharedIds(update);
    await this.run(
      `INSERT INTO ${table} (${Object.keys(identify)}) SELECT ${Object.values(identify).map(toCell)}
       FROM ${update} result ANTI JOIN ${table} ON ${rowId} = result.id ORDER BY result.rowid`,
    );
    // Emptied first, so that only the values which stay have a say in the column's type.
    const old = fieldOf(this.rows, name);
    const set = (field: string, value: string) =>
      this.run(`UPDATE ${table} SET ${field} = ${value} FROM ${update} result WHERE ${rowId} = result.id`);
    if (old) await set(old, 'NULL');
    const type = await this.typeOf(update, 'value');
    await set(old ? await this.widen(old, type) : await this.addColumn(name, type), 'result.value');
  }

  private run(sql: string): Promise<void> {
    return this.assembly.store.database.run(sql, this.assembly.job.signal);
  }

  private async typeOf(table: string, field: string): Promise<string> {
    const columns = await describeTable(this.assembly.store.database, table);
    return columns.find(({ name }) => name === field)?.sqlType ?? 'VARCHAR';
  }

  private async addColumn(name: string, type: string): Promise<string> {
    const { table, columns } = this.rows;
    const field = `added${columns.length}`;
    await this.run(`ALTER TABLE ${table} ADD COLUMN ${field} ${type}`);
    this.rows = { ...this.rows, columns: [...columns, { name, field }] };
    return field;
  }

  /** Gives a column a type that holds both its own values and new ones. */
  private async widen(field: string, type: string): Promise<string> {
    const { table } = this.rows;
    const oldType = await this.typeOf(table, field);
    if (oldType === type) return field;
    const isEmpty = (await countRows(this.assembly.store, `${table} WHERE ${field} IS NOT NULL`)) === 0;
    const common = NUMERIC.test(type) && NUMERIC.test(oldType) ? 'DOUBLE' : 'VARCHAR';
    await this.run(`ALTER TABLE ${table} ALTER ${field} TYPE ${isEmpty ? `${type} USING NULL` : common}`);
    return field;
  }

  private async refuseSharedIds(update: string): Promise<void> {
    const [shared] = await this.assembly.store.database.rows(
      `SELECT id FROM ${update} GROUP BY id HAVING count(*) > 1 LIMIT 1`,
    );
    if (shared) throw new InputError(`Two vertices would both be stored as ${quoted(String(shared.id))}.`);
  }

  /** A collection of vertices is matched by `_id` or `_key`, and one of results by `id`. */
  private async matching(results: string): Promise<Matching> {
    const { rows, target, assembly } = this;
    const collection = collectionName(rows.title);
    const [plainId, id, key] = ['id', '_id', '_key'].map((name) => fieldOf(rows, name));
    const rowId = documentId(collection, id && target.toText(id), key && target.toText(key));
    const ownId = documentId(collection, undefined, keyOf('id'));
    // An `_id` may be any text, while a `_key` stands for an id in this collection.
    const resultId = `CASE WHEN is_mapped ${id ? '' : `OR NOT contains(id, '/')`} THEN ${ownId} ELSE id END`;
    const isOwn = `${collectionOf(resultId)} IS NOT DISTINCT FROM ${sqlText(collection)}`;
    const [{ stranger, hasOwn }] = await assembly.store.database.rows(
      `SELECT min(id) FILTER (NOT ${isOwn}) AS stranger, bool_or(${isOwn}) AS hasOwn FROM ${results}`,
    );
    // Vertices may have an attribute called `id`, and stored results may have been given keys.
    const holdsResults = plainId !== undefined && !(rowId && hasOwn);
    if (rowId && !holdsResults && (id || stranger === null)) {
      const identify = { ...(id && { [id]: 'result.id' }), ...(key && { [key]: keyOf('result.id') }) };
      for (const field of Object.keys(identify)) await this.widen(field, 'VARCHAR');
      return { rowId, resultId, identify };
    }
    if (!holdsResults && rows.columns.length > 0) {
      const lack = rowId
        ? `is not the collection of ${quoted(String(stranger))}`
        : 'has no "id", "_id" or "_key"';
      throw new InputError(`${rows.title} ${lack}, so it was left as it is. Choose another collection.`);
    }
    const field = plainId ? await this.widen(plainId, 'VARCHAR') : await this.addColumn('id', 'VARCHAR');
    return { rowId: target.toText(field), resultId: 'id', identify: { [field]: 'result.id' } };
  }
}

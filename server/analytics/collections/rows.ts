import { sqlText } from '@/engine/store/database';
import type { StagedAttribute } from '@/engine/store/staging';

/** A collection or a query's result in the database, with its values still as text. */
export interface Rows {
  /** What messages call it. */
  title: string;
  table: string;
  columns: readonly StagedAttribute[];
}

export const fieldOf = ({ columns }: Pick<Rows, 'columns'>, name: string): string | undefined =>
  columns.find((column) => column.name === name)?.field;

/** SQL for a document's `_id`, from SQL for whichever of `_id` and `_key` its collection has. */
export function documentId(collection: string, id?: string, key?: string): string | undefined {
  const fromKey = key && `${sqlText(`${collection}/`)} || ${key}`;
  return id && fromKey ? `coalesce(${id}, ${fromKey})` : (id ?? fromKey);
}

/** SQL for the part of an id before its slash, or null if it has none. */
export const collectionOf = (id: string) =>
  `CASE WHEN contains(${id}, '/') THEN split_part(${id}, '/', 1) END`;

/** SQL for the part of an id after its slash, or all of it. */
export const keyOf = (id: string) => `substr(${id}, strpos(${id}, '/') + 1)`;

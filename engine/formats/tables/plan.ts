import { InputError } from '@/engine/core/errors';
import { isMatrix } from './layout';
import { findEnds, findId, isHeadingWord } from './names';
import type { Table, TablePlan } from './table';

const NODE_FILE = /(^|[^a-z])(nodes?|nodelist|vertices|names|labels|attributes)([^a-z]|$)/i;
const EDGE_FILE = /(^|[^a-z])(edges?|edgelist|links|arcs|relationships)([^a-z]|$)/i;

const cellsOf = ({ sample }: Table, column: number) => sample.map(({ cells }) => cells[column] ?? '');
const widthOf = ({ header = [], sample }: Table) =>
  Math.max(header.length, ...sample.map(({ cells }) => cells.length));

/** The first column, or the second after the unnamed row numbers that pandas and R write. */
function firstColumn(table: Table): number {
  const counts = cellsOf(table, 0).every((cell) => /^\d+$/.test(cell));
  return table.header?.[0] === '' && widthOf(table) > 2 && counts ? 1 : 0;
}

function edgePlan(table: Table): TablePlan {
  const { header = [] } = table;
  let first = firstColumn(table);
  // Gephi numbers its edges in an Id column.
  if (findId(header) === first && header.slice(first + 1, first + 3).filter(isHeadingWord).length === 2)
    first++;
  const keys = findEnds(header) ?? [first, first + 1];
  const column = header.findIndex((name) => /^(type|direction)$/i.test(name));
  const words = cellsOf(table, column).filter(Boolean);
  const statesDirection = words.length > 0 && words.every((word) => /^((un)?directed|mixed)$/i.test(word));
  return { role: 'edges', keys, directionColumn: statesDirection ? column : undefined };
}

function nodePlan(table: Table): TablePlan {
  return { role: 'nodes', keys: [findId(table.header ?? []) ?? firstColumn(table)] };
}

/** Above zero for a table that looks like edges, below zero for one that looks like nodes. */
function edgeLikeness(table: Table): number {
  const { header = [], file } = table;
  const id = findId(header);
  const ends = findEnds(header);
  if (widthOf(table) < 2) return -100;
  // People and events have a "start" and an "end" too.
  const isDates = ends && id !== undefined && /^(start|end)$/i.test(header[ends[0]]);
  if (ends && !isDates && !(id !== undefined && NODE_FILE.test(file.name))) return 100;
  const first = firstColumn(table);
  const firsts = new Set(cellsOf(table, first));
  const seconds = cellsOf(table, first + 1);
  let likeness = 0;
  if (NODE_FILE.test(file.name)) likeness -= 4;
  if (EDGE_FILE.test(file.name)) likeness += 8;
  if (firsts.size < 0.9 * table.sample.length) likeness += 3;
  if (id !== undefined) likeness -= 5;
  const second = header[first + 1] ?? '';
  if (/^(parent|friend|manager|follows|target|to)|.id$/i.test(second)) likeness += 6;
  const shape = (cell: string) => /^\d+$/.test(cell);
  if (seconds.some((cell) => firsts.has(cell))) return likeness + 1;
  return likeness + (!table.header && [...firsts].every(shape) && seconds.every(shape) ? 0.5 : -1);
}

/** Decides what each table is. Of several, at least one holds edges unless all plainly list nodes. */
export function planTables(tables: readonly Table[]): TablePlan[] {
  const matrices = tables.map(({ header, sample }) => header !== undefined && isMatrix(header, sample));
  const likeness = tables.map((table, index) => (matrices[index] ? 100 : edgeLikeness(table)));
  const highest = Math.max(...likeness);
  return tables.map((table, index) => {
    if (matrices[index]) return { role: 'matrix', keys: [0] };
    const hasId = findId(table.header ?? []) !== undefined;
    if (tables.length === 1 && widthOf(table) < 2 && !hasId) {
      throw new InputError(
        `${table.file.name} has only one column, and an edge needs a source and a target.`,
      );
    }
    const isBest = likeness[index] === highest && !hasId && widthOf(table) > 1;
    // A node table's second column may hold some ids by chance; then its header differs from the edges'.
    const isLikeBest = String(table.header) === String(tables[likeness.indexOf(highest)].header);
    const isEdges = isBest || likeness[index] > (isLikeBest ? 0 : 2);
    return isEdges ? edgePlan(table) : nodePlan(table);
  });
}

import { InputError } from '@/engine/core/errors';
import { statedRole } from './adjacency';
import { cellsOf, findColumn, widthOf } from './choices';
import { hasDictionaries } from './dictionaries';
import { edgePlan, firstColumn, nodePlan } from './keys';
import { isBareMatrix, isMatrix } from './matrix-shape';
import { areTwins, findEnds, findId, findQualifiedEnds } from './names';
import type { Role, Table, TablePlan } from './table';

const NODE_FILE = /(^|[^a-z])(nodes?|nodelist|vertices|names|labels|attributes)([^a-z]|$)/i;
const EDGE_FILE = /(^|[^a-z])(edges?|edgelist|links|arcs|relationships)([^a-z]|$)/i;

/** Above zero for a table that looks like edges, below zero for one that looks like nodes. */
function edgeLikeness(table: Table): number {
  const { header = [], file } = table;
  if (hasDictionaries(table)) return 100;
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
  const pairAt = id === first ? first + 1 : first;
  if (findQualifiedEnds(header) || areTwins(header[pairAt] ?? '', header[pairAt + 1] ?? '')) likeness += 9;
  const second = header[first + 1] ?? '';
  if (/^(parent|friend|manager|follows|target|to)|.id$/i.test(second)) likeness += 6;
  if (/^(name|title|label)$/i.test(header[first] ?? '')) likeness -= 4;
  const shape = (cell: string) => /^\d+$/.test(cell);
  if (seconds.some((cell) => firsts.has(cell))) return likeness + 1;
  return likeness + (!table.header && [...firsts].every(shape) && seconds.every(shape) ? 0.5 : -1);
}

/** Whether the user chose one of these columns, and the table has each that was chosen. */
function hasChosen(table: Table, names: readonly ('source' | 'target' | 'id')[]): boolean {
  const places = names.flatMap((name) => table.file.options[name] ?? []);
  return places.length > 0 && places.every((place) => findColumn(table, place) !== undefined);
}

/** What the options say that a table is. A choice of columns that fits every table tells none apart. */
function chosenRole(table: Table, tables: readonly Table[]): Role | undefined {
  const singlesOut = (names: Parameters<typeof hasChosen>[1]) =>
    hasChosen(table, names) && (tables.length === 1 || !tables.every((other) => hasChosen(other, names)));
  const role = statedRole(table.file);
  if (role) return role;
  if (singlesOut(['source', 'target'])) return 'edges';
  // A number fits any table, and edges have ids too.
  return singlesOut(['id']) && (tables.length === 1 || edgeLikeness(table) < 100) ? 'nodes' : undefined;
}

/** What each table is. Unless another file has the graph, one holds edges, or else all plainly list nodes. */
export function rolesOf(tables: readonly Table[], hasGraph: boolean): Role[] {
  const known = tables.map((table) => {
    const { header, sample } = table;
    return (
      chosenRole(table, tables) ??
      ((header ? isMatrix(header, sample) : isBareMatrix(sample)) ? 'matrix' : undefined)
    );
  });
  const likeness = tables.map((table, index) => {
    if (known[index]) return known[index] === 'nodes' ? -100 : 100;
    return edgeLikeness(table);
  });
  const highest = Math.max(...likeness);
  return tables.map((table, index) => {
    if (known[index]) return known[index];
    if (hasGraph) return likeness[index] > 2 ? 'edges' : 'nodes';
    const { source, target } = table.file.options;
    const mayBeEdges = (source ?? target) !== undefined || findId(table.header ?? []) === undefined;
    const isBest = likeness[index] === highest && mayBeEdges && widthOf(table) > 1;
    // A node table's second column may hold some ids by chance; then its header differs from the edges'.
    const best = tables[likeness.indexOf(highest)];
    const isLikeBest =
      String(table.header) === String(best.header) && Math.abs(widthOf(table) - widthOf(best)) < 2;
    return isBest || likeness[index] > (isLikeBest ? 0 : 2) ? 'edges' : 'nodes';
  });
}

export function planTable(tables: readonly Table[], roles: readonly Role[], index: number): TablePlan {
  const [table, role] = [tables[index], roles[index]];
  const { header = [], file } = table;
  if (role === 'matrix' || role === 'adjacency') return { role, keys: [0] };
  const isAsked = (file.options.role ?? file.options.id ?? findId(header)) !== undefined;
  if (widthOf(table) < 2 && (role === 'edges' || (tables.length === 1 && !isAsked))) {
    throw new InputError(`${file.name} has only one column, and an edge needs a source and a target.`);
  }
  if (role === 'edges') return edgePlan(table);
  const edgeTables = tables.filter((_, other) => roles[other] === 'edges');
  return nodePlan(table, edgeTables);
}

export function planTables(tables: readonly Table[], hasGraph: boolean): TablePlan[] {
  const roles = rolesOf(tables, hasGraph);
  return tables.map((_, index) => planTable(tables, roles, index));
}

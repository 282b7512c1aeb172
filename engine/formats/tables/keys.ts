import { InputError } from '@/engine/core/errors';
import { isNumberText } from '@/engine/formats/values';
import { cellsOf, chosenColumn, widthOf } from './choices';
import { areTwins, findEnds, findId, findQualifiedEnds, isHeadingWord } from './names';
import type { Table, TablePlan } from './table';

/** The first column, or the second after the unnamed row numbers that pandas and R write. */
export function firstColumn(table: Table): number {
  const counts = cellsOf(table, 0).every((cell) => /^\d+$/.test(cell));
  const isUnnamed = /^(|Unnamed: 0)$/.test(table.header?.[0] ?? 'none');
  return isUnnamed && widthOf(table) > 2 && counts ? 1 : 0;
}

const isTime = (cell: string) => /^\d+[-/:.]\d+[-/:.]?\d/.test(cell);

/** Whether the column after `first` is an arrow or names a relation, so that the target follows it. */
function isTriple(table: Table, first: number): boolean {
  if (widthOf(table) < first + 3) return false;
  if (!table.header) return cellsOf(table, 1).every((cell) => /^(--?>?|=>|<->|→)$/.test(cell));
  const [one, middle = '', other = ''] = table.header.slice(first);
  const isRelation = /^(relation(ship)?|predicate|interaction|type\(\w+\))$/i.test(middle);
  return isRelation && (areTwins(one, other) || [one, other].every((name) => /\.(name|id)$/i.test(name)));
}

/** The two columns that the headings mark as an edge's ends, if they do. */
export function namedEnds(table: Table): number[] | undefined {
  const { header = [] } = table;
  let first = firstColumn(table);
  // Gephi and databases number their edges in a column of its own.
  const isNumbered =
    findId(header) === first || /^(edge|link|row)[ _]?(id|no)$|^index$/i.test(header[first] ?? '');
  if (isNumbered) first++;
  const [one = '', other = ''] = header.slice(first);
  const named = findEnds(header);
  // In "caller,callee,start,end" the last two are times.
  const areTimes =
    named &&
    /^(start|end)$/i.test(header[named[0]]) &&
    named[0] > first + 1 &&
    (areTwins(one, other) || cellsOf(table, named[0]).some(isTime));
  if (named && !areTimes) return named;
  const pair = [first, first + 1];
  if (areTwins(one, other)) return pair;
  const isPair = isNumbered && isHeadingWord(one) && isHeadingWord(other);
  if (isTriple(table, first)) return [first, first + 2];
  return findQualifiedEnds(header) ?? (isPair ? pair : undefined);
}

function endsOf(table: Table): number[] {
  const { name, options } = table.file;
  const first = firstColumn(table);
  const found = namedEnds(table) ?? [first, first + 1];
  const [source, target] = (['source', 'target'] as const).map((end) => {
    const place = options[end];
    return place === undefined ? undefined : chosenColumn(table, place, end);
  });
  if (source !== undefined && source === target) {
    throw new InputError(`The source and the target of ${name} must be different columns.`);
  }
  return [source ?? found[found[0] === target ? 1 : 0], target ?? found[found[1] === source ? 0 : 1]];
}

export function edgePlan(table: Table): TablePlan {
  const { header = [], file } = table;
  const keys = endsOf(table);
  const { weight } = file.options;
  const weightColumn = weight ? chosenColumn(table, weight, 'weight') : undefined;
  if (weightColumn !== undefined && keys.includes(weightColumn)) {
    throw new InputError(`The weight of ${file.name} cannot be its source or its target column.`);
  }
  const column = header.findIndex((name) => /^(type|direction)$/i.test(name));
  const words = cellsOf(table, column).filter(Boolean);
  const statesDirection = words.length > 0 && words.every((word) => /^((un)?directed|mixed)$/i.test(word));
  return { role: 'edges', keys, weightColumn, directionColumn: statesDirection ? column : undefined };
}

/** The column that the edge tables refer to: by its heading, or by names that the first column lacks. */
function referredColumn(table: Table, edgeTables: readonly Table[]): number {
  const ends = edgeTables.flatMap((edges) => endsOf(edges).map((column) => ({ edges, column })));
  const headings = ends.map(({ edges, column }) => edges.header?.[column]);
  const shared =
    table.header?.findIndex((heading) => /.id$/i.test(heading) && headings.includes(heading)) ?? -1;
  if (shared >= 0) return shared;
  const first = firstColumn(table);
  const ids = new Set(ends.flatMap(({ edges, column }) => cellsOf(edges, column)));
  if (cellsOf(table, first).some((cell) => ids.has(cell))) return first;
  // Numbers match by chance.
  const matches = Array.from(
    { length: widthOf(table) },
    (_, column) =>
      new Set(cellsOf(table, column).filter((cell) => cell && ids.has(cell) && !isNumberText(cell))).size,
  );
  const most = Math.max(...matches);
  return most > 1 ? matches.indexOf(most) : first;
}

export function nodePlan(table: Table, edgeTables: readonly Table[]): TablePlan {
  const { id } = table.file.options;
  if (id !== undefined) return { role: 'nodes', keys: [chosenColumn(table, id, 'id')] };
  return { role: 'nodes', keys: [findId(table.header ?? []) ?? referredColumn(table, edgeTables)] };
}

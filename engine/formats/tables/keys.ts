import { InputError } from '@/engine/core/errors';
import { cellsOf, chosenColumn, widthOf } from './choices';
import { areTwins, findEnds, findId, findQualifiedEnds, isHeadingWord } from './names';
import type { Table, TablePlan } from './table';

/** The first column, or the second after the unnamed row numbers that pandas and R write. */
export function firstColumn(table: Table): number {
  const counts = cellsOf(table, 0).every((cell) => /^\d+$/.test(cell));
  const isUnnamed = /^(|Unnamed: 0)$/.test(table.header?.[0] ?? 'none');
  return isUnnamed && widthOf(table) > 2 && counts ? 1 : 0;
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
  const ends = findEnds(header);
  const pair = [first, first + 1];
  if (!areTwins(one, other)) {
    const isPair = isNumbered && isHeadingWord(one) && isHeadingWord(other);
    return ends ?? findQualifiedEnds(header) ?? (isPair ? pair : undefined);
  }
  // In "person_a,person_b,start,end" the last two are times.
  return ends && !/^(start|end)$/i.test(header[ends[0]]) ? ends : pair;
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

/** `endHeadings` are those of the edge tables: a column headed like one of them is the key. */
export function nodePlan(table: Table, endHeadings: readonly string[]): TablePlan {
  const { header = [], file } = table;
  const { id } = file.options;
  if (id !== undefined) return { role: 'nodes', keys: [chosenColumn(table, id, 'id')] };
  const shared = header.findIndex((heading) => /.id$/i.test(heading) && endHeadings.includes(heading));
  return { role: 'nodes', keys: [findId(header) ?? (shared < 0 ? firstColumn(table) : shared)] };
}

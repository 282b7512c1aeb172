import { quoted } from '@/engine/core/words';
import { isNumberText } from '@/engine/formats/values';
import { modeName } from '@/engine/store/two-mode';
import { cellsOf, widthOf } from './choices';
import { hasDictionaries } from './dictionaries';
import { namedEnds } from './keys';
import type { Table, TablePlan } from './table';

const PEOPLE =
  /^(user|customer|client|person|author|actor|student|member|reviewer|patient|employee|player|voter)$/;
const THINGS =
  /^(movie|film|item|product|paper|article|book|course|event|group|tag|song|track|artist|game|business|project|post|order|team|recipe|repo|venue|company|anime)$/;

/** A sentence, if the ends are numbers that stand for different kinds of thing. */
function twoModeDoubt(table: Table, { role, keys }: TablePlan): string | undefined {
  const { header, file } = table;
  if (!header || role !== 'edges' || file.options.twoMode !== undefined) return undefined;
  const kinds = keys.map((key) => modeName(header[key]));
  const areUnlike =
    kinds[0] !== kinds[1] &&
    kinds.some((kind) => THINGS.test(kind)) &&
    kinds.every((kind) => PEOPLE.test(kind) || THINGS.test(kind));
  if (!areUnlike || !keys.every((key) => cellsOf(table, key).every((cell) => /^\d+$/.test(cell))))
    return undefined;
  const [source, target] = keys.map((key) => quoted(header[key]));
  return `${file.name}: ${source} and ${target} look like different kinds of thing, yet equal numbers in them are one node unless the file is read as two-mode.`;
}

function endsDoubt(table: Table, { keys }: TablePlan): string | undefined {
  const { file, header, sample } = table;
  if (file.options.source !== undefined || file.options.target !== undefined || namedEnds(table))
    return undefined;
  const width = widthOf(table) - keys[0];
  const areNumbers = sample.every(({ cells }) => cells.every(isNumberText));
  // KONECT's lists have a weight and a time.
  if (width <= (!header && areNumbers ? 4 : 3)) return undefined;
  const isRagged = !header && new Set(sample.map(({ cells }) => cells.length)).size > 2;
  return isRagged && areNumbers
    ? `The rows of ${file.name} differ in length, so it may be an adjacency list.`
    : `Nothing in ${file.name} says which of its ${widthOf(table)} columns are the source and the target.`;
}

/** As in "Al,knows,Bo": the sources come again in the third column, and never in the second. */
function tripleDoubt(table: Table): string | undefined {
  const sources = new Set(cellsOf(table, 0));
  const recurs = (column: number) =>
    cellsOf(table, column).some((cell) => sources.has(cell) && !isNumberText(cell));
  if (recurs(1) || !recurs(2)) return undefined;
  return `${table.file.name}: column 3 looks more like the targets than column 2 does. If so, choose it as the target.`;
}

function tupleDoubt({ file, sample }: Table): string | undefined {
  const areTuples = sample.every(({ cells }) => /^[([][^)\]]*$/.test(cells[0]));
  if (!areTuples || sample.length === 0) return undefined;
  return `${file.name}: brackets around the rows were read as part of the ids, such as ${quoted(sample[0].cells[0])}.`;
}

/** Without a target column, the next one would pass for it. */
function measureDoubt({ file, header = [] }: Table): string | undefined {
  if (!/^(weight|count|amount|score|date|time|timestamp)$/i.test(header[1] ?? '')) return undefined;
  return `${file.name} seems to lack a target column, so ${quoted(header[1])} was read as the targets.`;
}

/** pandas writes 2 as 2.0 in a column that has gaps, and ids are never retyped. */
function spellingDoubt(table: Table, { keys }: TablePlan): string | undefined {
  const ids = new Set(keys.flatMap((key) => cellsOf(table, key)));
  const twice = [...ids].find((id) => /^\d+$/.test(id) && ids.has(`${id}.0`));
  return twice && `${table.file.name} has both ${twice} and ${twice}.0 as ids, which are different nodes.`;
}

/** A sign that the table is being misread, which is worth a warning even if nobody looks at a preview. */
export function likelyMisreading(table: Table, plan: TablePlan): string | undefined {
  if (plan.role !== 'edges') return undefined;
  const isGuess = String(plan.keys) === '0,1' && table.file.options.target === undefined && !namedEnds(table);
  const ofGuess = isGuess ? (measureDoubt(table) ?? tripleDoubt(table) ?? tupleDoubt(table)) : undefined;
  return twoModeDoubt(table, plan) ?? ofGuess ?? spellingDoubt(table, plan);
}

/** Why a table's plan may not be what the user means. */
export function doubtsAbout(table: Table, plan: TablePlan): string[] {
  if (plan.role !== 'edges' || hasDictionaries(table)) return [];
  const doubt =
    likelyMisreading(table, plan) ?? (table.file.options.twoMode ? undefined : endsDoubt(table, plan));
  return doubt ? [doubt] : [];
}

/** From a factor graph's columns to the kernel's arrays. */

import { InputError } from '@/engine/core/errors';
import { countOf, quoted, suggestion } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import type { Value } from '@/engine/store/database';
import { listIn } from '@/engine/store/wording';
import { estimateColumns } from '@/engine/toolkits/factors/estimates';
import { byLabel, factorType, triangleSize } from '@/engine/toolkits/factors/item';
import { COLUMN, numbersIn, VARIABLE_TYPES } from '@/engine/toolkits/factors/model';
import { fullMatrix, isSemidefinite } from './information';
import { ORIGIN, type Problem, type Relation, type Space, STRIDE } from './problem';

const SPACES = new Map<Value, Space>([
  ['Scalar', 'scalar'],
  ['Point2', 'point2'],
  ['Point3', 'point3'],
  ['Pose2', 'pose2'],
  ['Pose3', 'pose3'],
]);

/** Any other factor measures in the space of its variables. */
const LANDMARK_RELATIONS = new Map<Value, Relation>([
  ['Pose2Point2', 'sighting'],
  ['Pose2Point2BearingRange', 'bearingRange'],
]);

export interface Start {
  start?: string;
  fresh: boolean;
}

/** The node of each of a problem's variables and factors, and every node's cells. */
export interface Reading {
  problem: Problem;
  variableNodes: number[];
  factorNodes: number[];
  cells: Cells;
}

type Cells = Awaited<ReturnType<typeof readCells>>;

interface Factor {
  node: number;
  relation: Relation;
  ends: number[];
  measurement: number[];
  information: number[];
}

/** The columns to take first guesses from, the preferred one first. */
function startColumns(context: StepContext, start: string | undefined): string[] {
  const columns = estimateColumns(context.wholeGraph().columns.nodes);
  if (start === undefined) return [...columns.values()].reverse();
  const chosen = columns.get(start);
  if (chosen !== undefined) return [chosen];
  const names = [...columns.keys()];
  const choices = names.length > 0 ? ` It has ${names.map(quoted).join(', ')}.` : '';
  throw new InputError(`This graph has no estimate ${quoted(start)}.${suggestion(start, names) || choices}`);
}

async function readCells(context: StepContext, start: string | undefined) {
  const optional = async (name: string) => (context.find('nodes', name) ? context.values(name) : []);
  return {
    ids: (await context.values('id')) as string[],
    kinds: await context.values(COLUMN.kind),
    types: await context.values(COLUMN.type),
    variables: await context.values(COLUMN.variables),
    measurements: await context.values(COLUMN.measurement),
    information: await optional(COLUMN.information),
    solvable: await optional(COLUMN.solvable),
    fixed: await optional(COLUMN.fixed),
    estimates: await Promise.all(startColumns(context, start).map(optional)),
  };
}

/** A cell's coordinates if there are as many as expected, with any quaternion scaled to length 1. */
function coordinatesIn(cell: Value, count: number): number[] | undefined {
  const numbers = numbersIn(cell);
  if (numbers?.length !== count) return undefined;
  if (count !== VARIABLE_TYPES.Pose3) return numbers;
  const length = Math.hypot(...numbers.slice(3));
  return length > 0 ? numbers.map((part, index) => (index < 3 ? part : part / length)) : undefined;
}

/** The factor, or why it cannot be used. */
function readFactor(cells: Cells, node: number, nodeOf: Map<unknown, number>): Factor | string {
  const type = String(cells.types[node]);
  const shape = factorType(type);
  if (!shape) return 'of a type that Weft cannot solve';
  const { variables: types, size, dimension } = shape;
  const ends = (listIn(cells.variables[node]) ?? []).map((id) => nodeOf.get(id) ?? -1);
  if (ends.some((end) => cells.solvable[end] === 0)) return 'on a variable that is not solvable';
  const measurement = coordinatesIn(cells.measurements[node], size);
  const triangle = numbersIn(cells.information[node]);
  if (!measurement || triangle?.length !== triangleSize(dimension)) {
    return 'without one Gaussian measurement';
  }
  const isFitting = ends.length === types.length && ends.every((end, i) => cells.types[end] === types[i]);
  if (!isFitting || ends[0] === ends[1]) return 'whose variables do not fit the type';
  const information = fullMatrix(triangle, dimension);
  if (!isSemidefinite(information, dimension)) return 'whose information matrix is not positive semidefinite';
  const relation = LANDMARK_RELATIONS.get(type) ?? (SPACES.get(types[0]) as Space);
  return { node, relation, ends, measurement, information };
}

function readFactors(context: StepContext, cells: Cells, variableNodes: Map<unknown, number>): Factor[] {
  const factors: Factor[] = [];
  const unusable = new Map<string, { count: number; first: string }>();
  for (const [node, kind] of cells.kinds.entries()) {
    if (kind !== 'factor') continue;
    const factor =
      cells.solvable[node] === 0 ? 'marked not solvable' : readFactor(cells, node, variableNodes);
    if (typeof factor === 'string') {
      const { count, first } = unusable.get(factor) ?? { count: 0, first: cells.ids[node] };
      unusable.set(factor, { count: count + 1, first });
    } else factors.push(factor);
  }
  const remarks = [...unusable].map(
    ([reason, { count, first }]) =>
      `Left out ${countOf(count, 'factor')} ${reason}: ${quoted(first)}${count > 1 ? ' and others' : ''}.`,
  );
  if (factors.length === 0) throw new InputError(['There is no factor to solve.', ...remarks].join(' '));
  for (const remark of remarks) context.warn(remark);
  return factors;
}

function startOf({ ids, types, estimates }: Cells, node: number): number[] | undefined {
  const cell = estimates.find((column) => column[node] !== null)?.[node];
  if (cell === undefined) return undefined;
  const coordinates = coordinatesIn(cell, VARIABLE_TYPES[String(types[node])]);
  if (coordinates) return coordinates;
  throw new InputError(
    `The estimate of ${quoted(ids[node])} is not a ${types[node]}: ${quoted(String(cell))}. Correct it, or start afresh.`,
  );
}

export async function readProblem(context: StepContext, { start, fresh }: Start): Promise<Reading> {
  const cells = await readCells(context, start);
  const { ids, kinds, types } = cells;
  const allVariables = [...ids.keys()].filter((node) => kinds[node] === 'variable');
  const factors = readFactors(context, cells, new Map(allVariables.map((node) => [ids[node], node])));

  // A variable that no factor touches has nothing to be solved from, but keeps any value that it has.
  const touched = new Set(factors.flatMap(({ ends }) => ends));
  const hasValue = (node: number) => SPACES.has(types[node]) && !fresh && startOf(cells, node) !== undefined;
  const variableNodes = allVariables
    .filter((node) => touched.has(node) || hasValue(node))
    .sort((one, other) => byLabel(ids[one], ids[other]));
  const variableOf = new Int32Array(ids.length);
  const fixed = Uint8Array.from(variableNodes, (node) => Number(cells.fixed[node] === true));
  const values = new Float64Array(variableNodes.length * STRIDE);
  for (const [variable, node] of variableNodes.entries()) {
    variableOf[node] = variable;
    const value = fresh && !fixed[variable] ? undefined : startOf(cells, node);
    values.set(value ?? [Number.NaN], variable * STRIDE);
  }
  const measurements = new Float64Array(factors.length * STRIDE);
  for (const [factor, { measurement }] of factors.entries()) measurements.set(measurement, factor * STRIDE);

  const problem: Problem = {
    spaces: variableNodes.map((node) => SPACES.get(types[node]) as Space),
    values,
    fixed,
    relations: factors.map(({ relation }) => relation),
    from: Int32Array.from(factors, ({ ends }) => (ends.length === 1 ? ORIGIN : variableOf[ends[0]])),
    to: Int32Array.from(factors, ({ ends }) => variableOf[ends[ends.length - 1]]),
    measurements,
    information: Float64Array.from(factors.flatMap(({ information }) => information)),
  };
  return { problem, variableNodes, factorNodes: factors.map(({ node }) => node), cells };
}

/**
 * What each kind of factor measures. Between poses the error is g2o's, vec(Z⁻¹·Xi⁻¹·Xj), where vec is x, y
 * and the wrapped angle, or the translation and the quaternion's x, y, z (Kümmerle and others, 2011).
 */
import { fromRotationVector, type Group, planar, rotate, spatial, wrapAngle } from './geometry';
import { type Relation, type Space, STRIDE, UNKNOWNS } from './problem';

/** One factor's numbers, reused from factor to factor. */
export class Term {
  readonly from = new Float64Array(STRIDE);
  readonly to = new Float64Array(STRIDE);
  readonly measured = new Float64Array(STRIDE);
  readonly error = new Float64Array(STRIDE);
  /** The error's derivatives by each end's step: a row per part of the error, a column per unknown. */
  readonly byFrom = new Float64Array(36);
  readonly byTo = new Float64Array(36);
}

interface Model {
  ends: [from: Space, to: Space];
  /** The number of parts of its error. */
  size: number;
  /** Writes the error and its derivatives. */
  evaluate(term: Term): void;
  /** Writes the `to` that leaves no error. */
  predictTo(term: Term): void;
  /** The same for `from`, where one measurement settles it. */
  predictFrom?(term: Term): void;
}

const inverse = new Float64Array(STRIDE);
const between = new Float64Array(STRIDE);
const turned = new Float64Array(STRIDE);

function setRow(matrix: Float64Array, row: number, first: number, second: number, third: number): void {
  matrix[3 * row] = first;
  matrix[3 * row + 1] = second;
  matrix[3 * row + 2] = third;
}

function difference(space: Space): Model {
  const size = UNKNOWNS[space];
  return {
    ends: [space, space],
    size,
    evaluate({ from, to, measured, error, byFrom, byTo }) {
      byFrom.fill(0);
      byTo.fill(0);
      for (let i = 0; i < size; i++) {
        error[i] = to[i] - from[i] - measured[i];
        byFrom[i * size + i] = -1;
        byTo[i * size + i] = 1;
      }
    },
    predictTo({ from, to, measured }) {
      for (let i = 0; i < size; i++) to[i] = from[i] + measured[i];
    },
    predictFrom({ from, to, measured }) {
      for (let i = 0; i < size; i++) from[i] = to[i] - measured[i];
    },
  };
}

/** `differentiate` finds Xi⁻¹·Xj in `between` and Z⁻¹ in `inverse`. */
function motion(space: Space, group: Group, differentiate: (term: Term) => void): Model {
  return {
    ends: [space, space],
    size: UNKNOWNS[space],
    evaluate(term) {
      group.invert(term.from, inverse);
      group.compose(inverse, term.to, between);
      group.invert(term.measured, inverse);
      group.compose(inverse, between, term.error);
      differentiate(term);
    },
    predictTo: ({ from, to, measured }) => group.compose(from, measured, to),
    predictFrom({ from, to, measured }) {
      group.invert(measured, inverse);
      group.compose(to, inverse, from);
    },
  };
}

function differentiatePlanar({ from, measured, byFrom, byTo }: Term): void {
  const cos = Math.cos(from[2] + measured[2]);
  const sin = Math.sin(from[2] + measured[2]);
  const dx = between[0];
  const dy = between[1];
  const measuredCos = Math.cos(measured[2]);
  const measuredSin = Math.sin(measured[2]);
  setRow(byFrom, 0, -cos, -sin, measuredCos * dy - measuredSin * dx);
  setRow(byFrom, 1, sin, -cos, -measuredSin * dy - measuredCos * dx);
  setRow(byFrom, 2, 0, 0, -1);
  setRow(byTo, 0, cos, sin, 0);
  setRow(byTo, 1, -sin, cos, 0);
  setRow(byTo, 2, 0, 0, 1);
}

/** Writes a turned vector down three rows of a 6 × 6 matrix. */
function setTurned(matrix: Float64Array, at: number, pose: Float64Array, x: number, y: number, z: number) {
  rotate(pose, x, y, z, turned);
  for (let row = 0; row < 3; row++) matrix[at + 6 * row] = turned[row];
}

/** Writes how the quaternion's x, y, z change as the pose turns about an axis of its own. */
function setSpin(matrix: Float64Array, at: number, pose: Float64Array, x: number, y: number, z: number) {
  matrix[at] = (pose[6] * x + pose[4] * z - pose[5] * y) / 2;
  matrix[at + 6] = (pose[6] * y + pose[5] * x - pose[3] * z) / 2;
  matrix[at + 12] = (pose[6] * z + pose[3] * y - pose[4] * x) / 2;
}

const backwards = new Float64Array(STRIDE);
/** Where the rotation's rows and columns meet in a 6 × 6 matrix. */
const SPIN = 21;

function differentiateSpatial({ error, byFrom, byTo }: Term): void {
  byFrom.fill(0);
  byTo.fill(0);
  spatial.invert(between, backwards);
  const dx = between[0];
  const dy = between[1];
  const dz = between[2];
  for (let axis = 0; axis < 3; axis++) {
    const x = Number(axis === 0);
    const y = Number(axis === 1);
    const z = Number(axis === 2);
    setTurned(byTo, axis, error, x, y, z);
    setSpin(byTo, SPIN + axis, error, x, y, z);
    setTurned(byFrom, axis, inverse, -x, -y, -z);
    setTurned(byFrom, 3 + axis, inverse, dy * z - dz * y, dz * x - dx * z, dx * y - dy * x);
    rotate(backwards, -x, -y, -z, turned);
    setSpin(byFrom, SPIN + axis, error, turned[0], turned[1], turned[2]);
  }
}

const bearingRange: Model = {
  ends: ['pose2', 'point2'],
  size: 2,
  evaluate({ from, to, measured, error, byFrom, byTo }) {
    // A landmark on top of its pose has no bearing, so it is taken to lie just along the measured one.
    const isOnTop = to[0] === from[0] && to[1] === from[1];
    const dx = isOnTop ? 1e-9 * Math.cos(from[2] + measured[0]) : to[0] - from[0];
    const dy = isOnTop ? 1e-9 * Math.sin(from[2] + measured[0]) : to[1] - from[1];
    const range = Math.sqrt(dx * dx + dy * dy);
    const squared = isOnTop ? 1e-9 : range * range;
    error[0] = wrapAngle(Math.atan2(dy, dx) - from[2] - measured[0]);
    error[1] = range - measured[1];
    setRow(byFrom, 0, dy / squared, -dx / squared, -1);
    setRow(byFrom, 1, -dx / range, -dy / range, 0);
    opposeTranslation(byFrom, byTo);
  },
  predictTo({ from, to, measured }) {
    to[0] = from[0] + measured[1] * Math.cos(from[2] + measured[0]);
    to[1] = from[1] + measured[1] * Math.sin(from[2] + measured[0]);
  },
};

/** Moving a landmark is moving its observer the other way. */
function opposeTranslation(byPose: Float64Array, byPoint: Float64Array): void {
  for (let row = 0; row < 2; row++) {
    for (let axis = 0; axis < 2; axis++) byPoint[2 * row + axis] = -byPose[3 * row + axis];
  }
}

/** A landmark's x and y as the pose sees them. */
const sighting: Model = {
  ends: ['pose2', 'point2'],
  size: 2,
  evaluate({ from, to, measured, error, byFrom, byTo }) {
    const cos = Math.cos(from[2]);
    const sin = Math.sin(from[2]);
    const ahead = cos * (to[0] - from[0]) + sin * (to[1] - from[1]);
    const left = cos * (to[1] - from[1]) - sin * (to[0] - from[0]);
    error[0] = ahead - measured[0];
    error[1] = left - measured[1];
    setRow(byFrom, 0, -cos, -sin, left);
    setRow(byFrom, 1, sin, -cos, -ahead);
    opposeTranslation(byFrom, byTo);
  },
  predictTo: ({ from, to, measured }) => planar.compose(from, measured, to),
};

export const MODELS: Record<Relation, Model> = {
  scalar: difference('scalar'),
  point2: difference('point2'),
  point3: difference('point3'),
  pose2: motion('pose2', planar, differentiatePlanar),
  pose3: motion('pose3', spatial, differentiateSpatial),
  bearingRange,
  sighting,
};

/** Moves a value by its unknowns in `step`, from `at` on. A spatial pose moves in its own frame. */
export function move(space: Space, value: Float64Array, step: Float64Array, at: number): void {
  if (space === 'pose3') {
    fromRotationVector(step, at, between);
    spatial.compose(value, between, turned);
    value.set(turned);
    return;
  }
  for (let i = 0; i < UNKNOWNS[space]; i++) value[i] += step[at + i];
  if (space === 'pose2') value[2] = wrapAngle(value[2]);
}

/**
 * A factor graph is an ordinary undirected graph, with an edge from each factor to each of its variables.
 * All else is in the node columns named here, so the general operations work on it.
 *
 * Coordinates are the same whichever file they came from: a scalar is [x], a point [x, y] or [x, y, z], a 2D
 * pose [x, y, θ] and a 3D pose [x, y, z, qx, qy, qz, qw]. A 3D pose's error has six parts: the translation,
 * and the quaternion's qx, qy, qz.
 */
import type { Value } from '@/engine/store/database';
import type { GraphFacts } from '@/engine/store/graph';
import { listIn } from '@/engine/store/wording';

export const COLUMN = {
  /** "variable" or "factor". */
  kind: 'kind',
  /** A key of `VARIABLE_TYPES` or `FACTOR_TYPES`, or a file's own word for a type that Weft only carries. */
  type: 'type',
  tags: 'tags',
  timestamp: 'timestamp',
  /** 0 leaves a variable or a factor out of a solve. */
  solvable: 'solvable',
  /** True for a variable that a solve must not move. Absent if none is. */
  fixed: 'fixed',
  metadata: 'metadata',
  /** A factor's variables in order, as a JSON list of ids. */
  variables: 'variables',
  /** A JSON list. Missing if the factor is not one Gaussian. */
  measurement: 'measurement',
  /** The information matrix's upper triangle, row by row, as a JSON list. */
  information: 'information',
  /** The file's own text for the node, from which writers take what Weft does not interpret. */
  record: 'record',
} as const;

/** Each named estimate is a column of JSON lists of coordinates. A variable may have none. */
export const ESTIMATE_PREFIX = 'estimate_';

/** The number of coordinates of each. */
export const VARIABLE_TYPES: Record<string, number> = { Scalar: 1, Point2: 2, Point3: 3, Pose2: 3, Pose3: 7 };

/** The 3D pose that neither moves nor turns. The first numbers of it are the origin of every other type. */
export const IDENTITY_POSE = [0, 0, 0, 0, 0, 0, 1];

export interface FactorType {
  variables: readonly string[];
  /** The length of the measurement. */
  size: number;
  /** The length of the error, and so the side of the information matrix. */
  dimension: number;
}

export const FACTOR_TYPES: Record<string, FactorType> = {
  Prior: { variables: ['Scalar'], size: 1, dimension: 1 },
  /** Measures the second less the first, as `Point2Point2` does. */
  LinearRelative: { variables: ['Scalar', 'Scalar'], size: 1, dimension: 1 },
  PriorPoint2: { variables: ['Point2'], size: 2, dimension: 2 },
  Point2Point2: { variables: ['Point2', 'Point2'], size: 2, dimension: 2 },
  PriorPose2: { variables: ['Pose2'], size: 3, dimension: 3 },
  Pose2Pose2: { variables: ['Pose2', 'Pose2'], size: 3, dimension: 3 },
  /** Measures the point in the pose's frame. */
  Pose2Point2: { variables: ['Pose2', 'Point2'], size: 2, dimension: 2 },
  /** Measures [bearing, range]. */
  Pose2Point2BearingRange: { variables: ['Pose2', 'Point2'], size: 2, dimension: 2 },
  PriorPose3: { variables: ['Pose3'], size: 7, dimension: 6 },
  Pose3Pose3: { variables: ['Pose3', 'Pose3'], size: 7, dimension: 6 },
};

export function isFactorGraph({ columns }: Pick<GraphFacts, 'columns'>): boolean {
  const needed: string[] = [COLUMN.kind, COLUMN.type, COLUMN.variables, COLUMN.measurement];
  return needed.every((name) => columns.nodes.some((column) => column.name === name));
}

export function numbersIn(cell: Value | undefined): number[] | undefined {
  const list = listIn(cell);
  return list?.every(Number.isFinite) ? (list as number[]) : undefined;
}

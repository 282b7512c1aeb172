/** A factor graph as the kernel sees it. */

import { IDENTITY_POSE } from '@/engine/toolkits/factors/model';

/** The numbers set aside for each value and measurement: those of a spatial pose. */
export const STRIDE = 7;
/** Where a prior is measured from. */
export const ORIGIN = -1;

/** Each kind of variable, with its number of unknowns. */
export const UNKNOWNS = { scalar: 1, point2: 2, point3: 3, pose2: 3, pose3: 6 } as const;

export type Space = keyof typeof UNKNOWNS;

/** A space's name is the difference between two of its values. The others see a landmark from a pose. */
export type Relation = Space | 'bearingRange' | 'sighting';

export interface Problem {
  spaces: Space[];
  /** NaN where a variable has no first guess. */
  values: Float64Array;
  /** 1 for the variables that must not move. */
  fixed: Uint8Array;
  relations: Relation[];
  from: Int32Array;
  to: Int32Array;
  measurements: Float64Array;
  /** Each factor's Ω in full, one after another. */
  information: Float64Array;
}

/** Copies a value or a measurement. */
export function load(values: Float64Array, item: number, out: Float64Array): void {
  for (let i = 0; i < STRIDE; i++) out[i] = item === ORIGIN ? IDENTITY_POSE[i] : values[item * STRIDE + i];
}

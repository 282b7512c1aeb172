import { z } from 'zod';
import type { WeightedCsr } from '@/engine/graph/csr';
import type { Data } from '@/engine/toolkits/programs/api';
import { DIRECTIONS, FOLDS, SHOWS } from '@/engine/toolkits/programs/protocol';
import type { Limits } from '@/engine/toolkits/programs/sandbox/limits';
import type { Trace, TraceWindow } from '@/engine/toolkits/programs/trace-types';

export interface Code extends Limits {
  source: string;
  seed: number;
}

/** What the host must know of a program. A fold of null is a function, or no combiner at all. */
export const outlineSchema = z.object({
  direction: z.enum(DIRECTIONS),
  attributes: z.array(z.string()),
  show: z.enum(SHOWS).optional(),
  combiner: z.enum(FOLDS).nullable(),
  folds: z.array(z.enum(FOLDS).nullable()),
});

export type Outline = z.output<typeof outlineSchema>;

/** All that a run needs, which every thread is given. */
export interface Plan {
  code: Code;
  outline: Outline;
  arcs: WeightedCsr;
  /** Whether an edge has an arc at either end. */
  isTwoWay: boolean;
  /** As JSON. */
  ids: string;
  idPlaces: Int32Array;
  attributes: [name: string, values: unknown[]][];
  /** A vertex, or -1. */
  source: number;
  partOf: Int32Array;
  supersteps: number;
  /** The shared memory through which the threads talk. */
  channel: Uint8Array;
  window?: TraceWindow;
}

export interface Outcome extends Trace {
  /** Each vertex's result, unless the run failed or was traced. */
  values?: Data[];
  edgeChanges: number;
  printed: string[];
}

// What the host (`runtime/`) and the code in the sandbox (`guest/`) say to each other.

/**
 * All that vertices do leaves the sandbox as a log, three numbers to an entry: the vertex, a kind and a
 * value. A value of NaN stands for the next of `texts`, which are JSON.
 */
export type Log = { entries: Float64Array; texts: string[] };

export const ENTRY_SIZE = 3;

// A kind from 0 up is a message to that vertex.
export const TO_NEIGHBORS = -1;
/** Its value is [target, the edge's value]. */
export const ADD_EDGE = -2;
/** Its value is the target. */
export const REMOVE_EDGE = -3;
/** Aggregator k has the kind FIRST_AGGREGATOR − k. */
export const FIRST_AGGREGATOR = -4;

export const FOLDS = ['sum', 'min', 'max'] as const;
export const DIRECTIONS = ['out', 'in', 'both'] as const;
export const SHOWS = ['size', 'color', 'shade'] as const;

/** One thread's vertices. A vertex's place in `vertices` is its slot, which indexes the rest. */
export type Share = {
  vertexCount: number;
  source: number;
  vertices: Int32Array;
  degrees: Int32Array;
  offsets: Int32Array;
  targets: Int32Array;
  lengths?: Float64Array;
  /** Every vertex's id, as JSON that most programs never need to parse. */
  ids: string;
  /** For every vertex, how many have a smaller id. */
  idPlaces: Int32Array;
  attributes: [name: string, values: unknown[]][];
};

/** Some vertices to run. Their messages are `numbers` up to each of `ends`, or else JSON lists in `inboxes`. */
export type Batch = { slots: Int32Array; ends?: Int32Array; numbers?: Float64Array; inboxes?: string };

/** The end of a superstep. */
export type Closing = {
  /** The totals of the aggregators that the host folds. */
  folded: Float64Array;
  /** For each of the others, what was given to it, as a JSON list. */
  given: string[];
  /** Slot, target and value of each change to this share's edges. A value of NaN removes. */
  rewiring: Float64Array;
  activeCount: number;
  messageCount: number;
};

/** JSON in which Infinity survives: a parser reads 1e999 as that. */
export function numberText(value: number): string {
  if (Number.isFinite(value)) return String(value);
  return value > 0 ? '1e999' : '-1e999';
}

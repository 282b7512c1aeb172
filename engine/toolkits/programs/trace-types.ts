import type { Data } from './api';

export interface TraceWindow {
  /** The first superstep to record, and how many. The program runs from 0 to the last of them. */
  from: number;
  count: number;
  /** The nodes whose values are recorded: all unless given. */
  nodes?: Int32Array;
  /** The node whose messages are recorded. */
  watch?: number;
}

export interface SuperstepCounts {
  superstep: number;
  /** Vertices that computed. */
  active: number;
  /** Messages sent within a part and between parts, before any combiner. */
  local: number;
  remote: number;
  /** The aggregators' totals at its end. */
  aggregated: Record<string, Data>;
}

export interface Letter {
  /** The other vertex: the sender in an inbox, the receiver in an outbox. */
  node: number;
  id: string;
  message: Data;
}

/** The first hundred letters, before any combiner, and how many there are in all. */
export interface Mailbox {
  letters: Letter[];
  count: number;
}

/** The state at the end of a superstep. `values` and `active` line up with the window's nodes. */
export interface Frame {
  superstep: number;
  /** Through the program's `result`, if it has one. Infinity is kept. */
  values: Data[];
  /** 1 for a vertex that computed in this superstep. */
  active: Uint8Array;
  watched?: { value: Data; active: boolean; halted: boolean; inbox: Mailbox; outbox: Mailbox };
}

/** `halted`: all vertices voted to. `stopped`: a hook did. `limit`: the supersteps ran out. */
export type Ending = 'halted' | 'stopped' | 'limit' | 'failed';

export interface Failure {
  /** A whole sentence, which names the line, the vertex and the superstep where they are known. */
  message: string;
  line?: number;
  node?: number;
  superstep?: number;
}

export interface Trace {
  /** Every superstep that finished, from 0. */
  history: SuperstepCounts[];
  /** Those in the window. A window too large to hold is cut short, but never to nothing. */
  frames: Frame[];
  /** Missing when the program would go on. */
  ending?: Ending;
  failure?: Failure;
  /** The first lines that it wrote to the console. */
  printed?: string[];
  show?: 'size' | 'color' | 'shade';
}

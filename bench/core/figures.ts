import type { Peer } from './kernels';

/** Weft in Node on the chosen threads, in Node on one, and in Chromium on the chosen threads. */
export const HOSTS = ['node', 'single', 'chromium'] as const;
export type HostName = (typeof HOSTS)[number];

/** A whole step that builds its CSR, a whole step that finds it built, and the kernels of the latter alone. */
export type Phase = 'first' | 'warm' | 'kernels';

/** Medians in milliseconds. `overhead` is the rest of a warm step, restyling included. */
export type WeftTimes = Record<Phase | 'overhead', number>;

/** One kernel on one graph. A contestant has a time only if its answer agrees with Weft's in Node. */
export interface Figure {
  graph: string;
  kernel: string;
  nodes: number;
  edges: number;
  weft: Partial<Record<HostName, WeftTimes>>;
  peers: Partial<Record<Peer, number>>;
  modularity?: Partial<Record<Peer | 'Weft', number>>;
  /** By contestant, why it has no time. */
  leftOut: Record<string, string>;
  disagreements: Record<string, string>;
  /** By host, the error that ended Weft's run. */
  failures?: Record<string, string>;
}

/** A later figure takes the place of an earlier one for the same kernel and graph. */
export function latest(figures: Figure[]): Figure[] {
  return [...new Map(figures.map((figure) => [`${figure.graph} ${figure.kernel}`, figure])).values()];
}

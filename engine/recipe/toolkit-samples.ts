import type { Sample } from './samples';

/** Apart from the start page's own samples, so that they load only when asked for. */
export const toolkitSamples: readonly Sample[] = [
  // Power grids
  // Factor graphs
  // Query routing
  // Learning
];

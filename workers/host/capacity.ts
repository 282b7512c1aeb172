/** A browser ends a tab that runs out of memory without a word, so Weft stops short of that. */

/** At about 60 bytes an edge, these take under half of that gigabyte. */
const EDGES_PER_GIGABYTE = 7_500_000;
/** Ids and attributes can cost any amount an edge, so DuckDB has a limit of its own. */
const DATABASE_MEGABYTES_PER_GIGABYTE = 375;
/** Also stands for a browser that does not tell. With more, DuckDB-WASM's own 4 GB is the limit. */
const MOST_GIGABYTES = 8;

function gigabytes(): number {
  const { deviceMemory = MOST_GIGABYTES } = navigator as { deviceMemory?: number };
  return Math.min(deviceMemory, MOST_GIGABYTES);
}

export const mostEdges = (): number => EDGES_PER_GIGABYTE * gigabytes();

export const databaseMegabytes = (): number => Math.round(DATABASE_MEGABYTES_PER_GIGABYTE * gigabytes());

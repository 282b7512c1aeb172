/** At about 60 bytes an edge, these take under half of that gigabyte. */
const EDGES_PER_GIGABYTE = 7_500_000;
/** Also stands for a browser that does not tell. With more, DuckDB-WASM's own 4 GB is the limit. */
const MOST_GIGABYTES = 8;

/** A browser ends a tab that runs out of memory without a word, so Weft stops short of that. */
export function mostEdges(): number {
  const { deviceMemory = MOST_GIGABYTES } = navigator as { deviceMemory?: number };
  return EDGES_PER_GIGABYTE * Math.min(deviceMemory, MOST_GIGABYTES);
}

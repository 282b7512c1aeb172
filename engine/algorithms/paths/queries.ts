import { defineKernel } from '@/engine/parallel/kernel';
import { BidirectionalSearch, type BothWays } from './bidirectional';

interface Queries extends BothWays {
  sources: Int32Array;
  targets: Int32Array;
  /** Filled in for each query. Infinite where there is no route. */
  lengths: Float64Array;
  milliseconds: Float64Array;
}

/** Answers and times each query, on whichever thread is free. */
export const answerQueries = defineKernel('path queries', (queries: Queries, team): void => {
  const { sources, targets, lengths, milliseconds } = queries;
  const search = new BidirectionalSearch(queries);
  team.share(sources.length, (query) => {
    const started = performance.now();
    lengths[query] = search.distance(sources[query], targets[query]);
    milliseconds[query] = performance.now() - started;
    team.progress(query / sources.length);
  });
});

import { answerQueries } from '@/engine/algorithms/paths/queries';
import { countOf, formatNumber } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { file, length } from '@/engine/operations/parameters';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
import { readNetwork } from './network';
import { readQueries } from './query-file';

export const pathQueries = defineOperation({
  id: 'path_queries',
  title: 'Distances for a list of pairs',
  sentence: 'The distance between each pair of nodes in a file, and how long each took to find.',
  category: 'path',
  keywords: ['path queries', 'batch', 'many routes', 'origin destination', 'point to point', 'timing'],
  parameters: {
    queries: file({
      label: 'Pairs',
      help: 'A text file with a source and a target on each line, separated by a space, a comma or a tab.',
    }),
    length,
  },
  table: 'nodes',
  reference: {
    formula:
      'A row per line of `queries`, with the `length` of the shortest path, null where there is none, and the `ms` that its search took. Ids may be in double quotes. A heading such as `source,target` and lines that start with # or % are skipped. A file can have a million lines.',
    cost: 'A bidirectional search a pair, across the pool. Each costs only as much as it visits.',
    paper: 'Pohl (1971). Bi-directional search. Machine Intelligence 6.',
  },
  async run(context, parameters) {
    const queries = await readQueries(context, parameters.queries);
    const network = await readNetwork(context, parameters.length);
    const [sources, targets] = [sharedInt32(queries.length), sharedInt32(queries.length)];
    for (const [place, { nodes }] of queries.entries()) [sources[place], targets[place]] = nodes;
    const [lengths, milliseconds] = [sharedFloat64(queries.length), sharedFloat64(queries.length)];
    await context.compute.team(answerQueries, { ...network, sources, targets, lengths, milliseconds });
    const table = queries.map(({ ids: [source, target] }, place) => ({
      source,
      target,
      length: Number.isFinite(lengths[place]) ? lengths[place] : null,
      ms: milliseconds[place],
    }));
    const unreachable = table.filter((row) => row.length === null).length;
    const rest = unreachable > 0 ? `, ${formatNumber(unreachable)} without a path` : '';
    return {
      table,
      summary: { queries: queries.length, unreachable },
      finding: `${countOf(queries.length, 'pair')}${rest}`,
    };
  },
});

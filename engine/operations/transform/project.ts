import { projection } from '@/engine/algorithms/transforms/projection';
import { subgraph } from '@/engine/algorithms/transforms/subgraph';
import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, quoted } from '@/engine/core/words';
import type { EdgeList } from '@/engine/graph/csr';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation } from '@/engine/operations/operation';
import { column, text } from '@/engine/operations/parameters';
import { readMask } from '@/engine/store/arrays';
import { asText } from '@/engine/store/casts';
import { isNumeric } from '@/engine/store/columns';
import { sqlText } from '@/engine/store/database';
import { deriveGraph } from '@/engine/store/derive';

const MAX_EDGES = 50_000_000;

/** The value that marks the side to keep, and 1 for each node that has it. */
async function chooseSide(context: StepContext, name: string, wanted?: string) {
  const side = context.read('nodes', name);
  const { table, field, type } = side;
  const { database } = context.store;
  const found = await database.rows(
    `SELECT ${asText(field, type)} AS value FROM ${table} WHERE ${field} IS NOT NULL GROUP BY 1 ORDER BY min(rowid) LIMIT 5`,
  );
  const values = found.map(({ value }) => value as string);
  const keep = wanted ?? values[0] ?? '';
  const typed =
    isNumeric(side) || type === 'boolean' ? `OR ${field}::DOUBLE = TRY_CAST(${sqlText(keep)} AS DOUBLE)` : '';
  const condition = `${asText(field, type)} = ${sqlText(keep)} ${typed}`;
  const isKept = await readMask(database, table, condition, context.topology.nodeCount);
  if (isKept.length > 0 && !isKept.includes(1)) {
    const choices = values.length > 0 ? ` Its values include ${values.map(quoted).join(', ')}.` : '';
    throw new InputError(
      `No node has ${quoted(keep)} in column ${quoted(side.name)}, so there is nothing to keep.${choices}`,
    );
  }

  return { keep, isKept };
}

function countInsideSides({ sources, targets }: EdgeList, isKept: Uint8Array): number {
  let count = 0;
  for (let edge = 0; edge < sources.length; edge++)
    count += Number(isKept[sources[edge]] === isKept[targets[edge]]);
  return count;
}

export const project = defineOperation({
  id: 'project',
  title: 'Project onto one side',
  sentence: 'Links nodes of one kind by what they share, such as authors by their papers.',
  category: 'transform',
  keywords: ['bipartite', 'two-mode', 'one-mode', 'projection', 'co-occurrence', 'coauthors', 'affiliation'],
  parameters: {
    side: column({
      on: 'nodes',
      label: 'Kind of node',
      help: 'The column that says which kind each node is.',
    }),
    keep: text({
      label: 'Kind to keep',
      help: "A value of that column. Without one, the first node's.",
    }).optional(),
  },
  outputs: { weight: { title: 'Shared', on: 'edges', type: 'integer', show: 'size' } },
  reshapes: true,
  reference: {
    formula: `Keeps the nodes whose \`side\` is \`keep\`, with their columns. Two are joined by an undirected edge when they share a neighbour that is not kept, and \`weight\` is the number of such neighbours. Direction is ignored. It makes at most ${formatNumber(MAX_EDGES)} edges.`,
    cost: 'A sparse matrix product: the sum of the squared degrees of the other side.',
    paper: 'Breiger (1974). The duality of persons and groups. Social Forces 53.',
  },
  async run(context, parameters) {
    const { topology, compute, job } = context;
    const { keep, isKept } = await chooseSide(context, parameters.side, parameters.keep);
    const { nodeRows } = await compute.solo(subgraph, { graph: topology.edges, kept: { nodes: isKept } });
    const neighbors = await context.neighbors();
    const result = await compute.solo(projection, { neighbors, nodeRows, limit: MAX_EDGES });
    if (!result) {
      throw new InputError(
        `That would make more than ${countOf(MAX_EDGES, 'edge')}, which is the limit. Filter out the best-connected nodes of the other side first.`,
      );
    }
    const ignored = countInsideSides(topology.edges, isKept);
    if (ignored > 0)
      context.warn(
        `Ignored ${countOf(ignored, 'edge')} within one side: the graph is not two-mode by ${quoted(parameters.side)}.`,
      );
    const { edges, weights } = result;
    return {
      graph: await deriveGraph(context.wholeGraph(), { edges, nodeRows }, job.signal),
      columns: { weight: weights },
      summary: { nodes: nodeRows.length, edges: weights.length },
      finding: `${countOf(nodeRows.length, 'node')} of kind ${quoted(keep)}, joined by ${countOf(weights.length, 'edge')}`,
    };
  },
});

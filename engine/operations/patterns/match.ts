import { findMatches, markMatches } from '@/engine/algorithms/patterns/matches';
import { ANY_LABEL, planSearch } from '@/engine/algorithms/patterns/plan';
import { searchSpace } from '@/engine/algorithms/patterns/search-space';
import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, quoted } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation } from '@/engine/operations/operation';
import { column, integer, text } from '@/engine/operations/parameters';
import { isNumeric } from '@/engine/store/columns';
import type { GraphFacts } from '@/engine/store/graph';
import { MOST_VARIABLES, parseLabels, parsePattern } from './pattern-text';

const SECONDS_PER_PLACING = 5e-8;

/** The label that each variable demands, as a number, and for each of those the nodes that have it. */
async function readLabels(context: StepContext, variables: string[], written?: string, columnName?: string) {
  if (written === undefined) return { labels: variables.map(() => ANY_LABEL), hasLabel: [] };
  const wanted = parseLabels(written, variables);
  const name = columnName ?? context.find('nodes', 'label')?.name;
  if (name === undefined) {
    throw new InputError('To match labels, also choose the column that holds them (label).');
  }
  if (isNumeric(context.read('nodes', name))) {
    for (const [variable, label] of wanted) {
      if (!Number.isNaN(Number(label))) wanted.set(variable, String(Number(label)));
    }
  }
  const values = await context.values(name);
  const distinct = [...new Set(wanted.values())];
  const hasLabel = distinct.map((label) => {
    const has = Uint8Array.from(values, (value) => Number(value !== null && String(value) === label));
    if (!has.includes(1)) context.warn(`No node has ${quoted(label)} in the column ${quoted(name)}.`);
    return has;
  });
  const numberOf = (label?: string) => (label === undefined ? ANY_LABEL : distinct.indexOf(label));
  return { labels: variables.map((variable) => numberOf(wanted.get(variable))), hasLabel };
}

/** Each variable but the last tries a node's neighbours. Hubs make it worse, and cycles better. */
function roughSeconds({ nodeCount, edgeCount }: GraphFacts, pattern: string): number {
  const variables = new Set(pattern.split(/[-<>,\s]+/).filter(Boolean)).size;
  if (variables > MOST_VARIABLES) return 0;
  const meanDegree = Math.max(1, (2 * edgeCount) / (nodeCount || 1));
  return nodeCount * meanDegree ** Math.max(1, variables - 2) * SECONDS_PER_PLACING;
}

export const match = defineOperation({
  id: 'match',
  title: 'Find a pattern',
  sentence: 'Counts and lists the places where a small shape occurs, such as a triangle or a chain.',
  category: 'pattern',
  keywords: ['motif', 'subgraph', 'isomorphism', 'search', 'shape', 'cycle', 'triangle', 'square', 'query'],
  parameters: {
    pattern: text({
      label: 'Pattern',
      help: `Edges between up to ${MOST_VARIABLES} names of your choice, with commas between: a-b runs either way, a>b from a to b.`,
      example: 'a-b, b-c, c-a',
    }),
    labels: text({
      label: 'Labels',
      help: 'The value that a name must have in the label column, like a:red, b:blue.',
    }).optional(),
    label: column({
      on: 'nodes',
      label: 'Label column',
      help: 'The column that holds those values.',
    }).optional(),
    limit: integer({
      label: 'Matches to list',
      help: 'How many matches to list and light up. All of them are counted.',
      min: 0,
      max: 100_000,
    }).default(100),
  },
  outputs: {
    match: { title: 'In a listed match', show: 'highlight' },
    match_edge: { title: 'In a listed match', on: 'edges', show: 'highlight' },
  },
  table: 'nodes',
  reference: {
    formula:
      'A match gives each variable a different node, with its label, so that every edge of the pattern is in the graph; other edges among them do not matter. `a-b` is an edge in either direction, and `a>b` or `b<a` one from a to b. Matches that differ only by a symmetry of the pattern, with its labels and directions, are one. Loops and parallel edges add none. The summary gives their `count`; the table lists the first `limit`, starting from nodes with few neighbours, and the columns mark those.',
    cost: `Backtracking with sorted intersections, across the pool: O(n·dᵏ⁻¹) at worst for k connected variables and degrees up to d. A pattern has at most ${MOST_VARIABLES} variables.`,
    paper:
      'Grochow and Kellis (2007). Network motif discovery using subgraph enumeration and symmetry-breaking. RECOMB.',
  },
  effort: (graph, { pattern }) => ({ seconds: roughSeconds(graph, pattern) }),
  async run(context, parameters) {
    const { compute } = context;
    const { edges } = context.topology;
    const { variables, links, hasArrows } = parsePattern(parameters.pattern, edges.directed);
    if (hasArrows && !edges.directed) {
      context.warn("These edges have no direction, so the pattern's arrows count as plain edges.");
    }
    const { labels, hasLabel } = await readLabels(context, variables, parameters.labels, parameters.label);
    const pattern = { links, labels };
    const request = { edges, neighbors: await context.neighbors(), plan: planSearch(pattern), hasLabel };
    const { count, matches } = await findMatches(
      compute,
      await compute.solo(searchSpace, request),
      parameters.limit,
    );
    const { isMatched, isUsed } = await compute.solo(markMatches, { edges, pattern, matches });
    const ids = await context.ids(matches.flat());
    const listed = matches.length < count ? `, ${formatNumber(matches.length)} of them listed` : '';
    return {
      columns: { match: isMatched, match_edge: isUsed },
      summary: { count },
      table: matches.map((_, row) =>
        Object.fromEntries(variables.map((name, at) => [name, ids[row * variables.length + at]])),
      ),
      finding: count === 0 ? 'No matches' : countOf(count, 'match', 'matches') + listed,
    };
  },
});

import { subgraph } from '@/engine/algorithms/transforms/subgraph';
import { countOf, quoted } from '@/engine/core/words';
import { CHANGE_FORMS, type Change, describeChange, idsIn, idsNamedIn } from '@/engine/operations/changes';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation } from '@/engine/operations/operation';
import { changes } from '@/engine/operations/parameters';
import { sharedInt32, sharedUint8 } from '@/engine/parallel/memory';
import { type ColumnEdit, withCells } from '@/engine/store/cells';
import { deriveGraph } from '@/engine/store/derive';
import { checkNeeds } from '@/engine/store/needs';
import { numbersById } from '@/engine/store/search';
import { Draft } from './draft';
import { withoutOrphans } from './subgraph';

function maskWithout(count: number, removed: Iterable<number>): Uint8Array {
  const mask = sharedUint8(count).fill(1);
  for (const row of removed) mask[row] = 0;
  return mask;
}

function extended(ends: Int32Array, more: readonly number[]): Int32Array {
  const all = sharedInt32(ends.length + more.length);
  all.set(ends);
  all.set(more, ends.length);
  return all;
}

/** The draft's nodes and edges as a graph, and the row of the draft that each comes from. */
async function reshape(context: StepContext, { newIds, newEdges, removed }: Draft) {
  const { topology, compute, job } = context;
  const all = {
    nodeCount: topology.nodeCount + newIds.length,
    directed: topology.directed,
    sources: extended(
      topology.edges.sources,
      newEdges.map(([source]) => source),
    ),
    targets: extended(
      topology.edges.targets,
      newEdges.map(([, target]) => target),
    ),
  };
  const kept = await withoutOrphans(context, {
    nodes: maskWithout(all.nodeCount, removed.nodes),
    edges: maskWithout(all.sources.length, removed.edges),
  });
  const { edges, nodeRows, edgeRows } = await compute.solo(subgraph, { graph: all, kept });
  const derivation = {
    edges,
    nodeRows: nodeRows.map((row) => (row < topology.nodeCount ? row : -1)),
    edgeRows: edgeRows.map((row) => (row < topology.edgeCount ? row : -1)),
    newIds: newIds.filter((_, index) => kept.nodes?.[topology.nodeCount + index]),
  };
  const graph = await deriveGraph(context.wholeGraph(), derivation, job.signal);
  return { graph, rows: { nodes: nodeRows, edges: edgeRows } };
}

/** The cells of the rows that remain, under their new numbers. */
function renumbered(edit: ColumnEdit, rows: Int32Array): ColumnEdit {
  const cells: ColumnEdit['cells'] = new Map();
  for (let row = 0; row < rows.length; row++) {
    const value = edit.cells.get(rows[row]);
    if (value !== undefined) cells.set(row, value);
  }
  return { ...edit, cells };
}

function warnOfSurprises(context: StepContext, { missing, implied }: Draft): void {
  const some = (names: string[]) => names.slice(0, 3).map(quoted).join(', ');
  if (missing.length > 0) {
    context.warn(
      `Skipped ${countOf(missing.length, 'change')} to what the graph does not have, starting with ${some(missing)}.`,
    );
  }
  if (implied.length > 0) {
    context.warn(
      `Added ${countOf(implied.length, 'node')} that only a new edge names, starting with ${some(implied)}.`,
    );
  }
}

async function changesInWords(context: StepContext, list: Change[], numbers: Map<string, number>) {
  if (list.length !== 1) return countOf(list.length, 'change');
  const known = idsNamedIn(list[0]).filter((id) => numbers.has(id));
  const labels = await context.labels(known.map((id) => numbers.get(id) as number));
  return describeChange(list[0], (id) => labels[known.indexOf(id)] ?? id);
}

const FORMS = Object.values(CHANGE_FORMS).map((form) => `\`${form}\``);

export const edit = defineOperation({
  id: 'edit',
  title: 'Edit by hand',
  sentence: 'Adds and removes nodes and edges, changes values, and tags nodes.',
  category: 'transform',
  keywords: ['add node', 'add edge', 'delete', 'remove', 'rename', 'correct', 'tag', 'manual', 'cell'],
  parameters: {
    changes: changes({
      label: 'Changes',
      help: "In order, with semicolons between them: add_edge a b; set_node a city 'New York'; remove_nodes c d.",
    }).optional(),
  },
  reshapes: true,
  keepsPositions: true,
  reference: {
    formula: `Applies each change in order: ${FORMS.join(', ')}. NTH picks among parallel edges, from 1. A tag is a column of true and false. \`keep_nodes\` removes every other node. Removing a node removes its edges, and a new edge adds its ends. A change to something that is not there is skipped with a warning. A recipe holds each change as a JSON list, such as \`["add_edge", "a", "b"]\`.`,
    cost: 'O(n + m) for each column that it copies or changes.',
  },
  async run(context, { changes: list = [] }) {
    const before = context.wholeGraph();
    const numbers = await numbersById(before, [...new Set(list.flatMap(idsIn))]);
    const words = await changesInWords(context, list, numbers);
    const draft = new Draft(context.topology.edges, numbers);
    for (const change of list) draft.apply(change);
    warnOfSurprises(context, draft);
    const { newIds, newEdges, removed } = draft;
    const isSameShape =
      newIds.length + newEdges.length + removed.nodes.size + removed.edges.size === 0 &&
      context.topology.directed === before.topology.directed;
    const reshaped = isSameShape ? undefined : await reshape(context, draft);
    let graph = reshaped?.graph ?? before;
    for (const side of ['nodes', 'edges'] as const) {
      for (const column of draft.columns[side].values()) {
        const cells = reshaped ? renumbered(column, reshaped.rows[side]) : column;
        graph = await withCells(graph, side, cells, context.job.signal);
      }
    }
    await checkNeeds(graph, [...numbers.keys()]);
    const [nodes, edges] = [graph.count('nodes'), graph.count('edges')];
    const size = reshaped ? `, leaving ${countOf(nodes, 'node')} and ${countOf(edges, 'edge')}` : '';
    return {
      graph,
      summary: { nodes, edges, changes: list.length, skipped: draft.missing.length },
      finding: list.length > 0 ? `${words}${size}` : 'No changes yet',
    };
  },
});

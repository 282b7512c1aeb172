import { InputError } from '@/engine/core/errors';
import { inPieces, numbersFromOne, readWeights } from '@/engine/formats/parsing/numbering';
import type { Graph } from '@/engine/store/graph';
import { readColumn } from '@/engine/store/rows';
import { nodeWeightName } from './parser';

const LARGEST_WEIGHT = 2 ** 31 - 1;

const fits = (value: unknown, least: number) =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= LARGEST_WEIGHT;

/** A node column, if METIS can hold all of it. */
async function wholeColumn(graph: Graph, name: string): Promise<number[] | undefined> {
  const column = graph.findColumn('nodes', name);
  const values = column && (await readColumn(graph, column));
  return values?.every((value) => fits(value, 0)) ? (values as number[]) : undefined;
}

async function nodeWeightsOf(graph: Graph): Promise<number[][]> {
  const columns: number[][] = [];
  for (;;) {
    const values = await wholeColumn(graph, nodeWeightName(columns.length));
    if (!values) return columns;
    columns.push(values);
  }
}

/** Gives a node's other neighbours, each with the total weight of the edges between the two. */
function neighbourhoods(graph: Graph, weights?: Float64Array): (node: number) => Map<number, number> {
  const { nodeCount, sources, targets } = graph.topology.edges;
  // Linked lists of edge ends: end 2e is at edge e's source, and 2e + 1 at its target.
  const first = new Int32Array(nodeCount).fill(-1);
  const next = new Int32Array(2 * sources.length);
  for (let end = next.length - 1; end >= 0; end--) {
    const node = (end % 2 ? targets : sources)[end >> 1];
    next[end] = first[node];
    first[node] = end;
  }
  return (node) => {
    const totals = new Map<number, number>();
    for (let end = first[node]; end >= 0; end = next[end]) {
      const other = (end % 2 ? sources : targets)[end >> 1];
      if (other !== node) totals.set(other, (totals.get(other) ?? 0) + (weights?.[end >> 1] ?? 1));
    }
    return totals;
  };
}

/** METIS holds a simple undirected graph, so directions and loops are dropped and parallel edges merged. */
export async function* writeMetis(graph: Graph): AsyncGenerator<string> {
  const { nodeCount, edgeCount, directed } = graph.topology;
  const weights = await readWeights(graph);
  const neighboursOf = neighbourhoods(graph, weights);
  let ends = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (const weight of neighboursOf(node).values()) {
      ends++;
      if (fits(weight, 1)) continue;
      throw new InputError(
        `METIS holds only whole weights from 1 to about 2 billion, and an edge here weighs ${weight}. Scale the weights, or export as Matrix Market.`,
      );
    }
  }
  if (ends === 0) throw new InputError('METIS needs at least one edge between two different nodes.');

  const volumes = await wholeColumn(graph, 'volume');
  const nodeWeights = await nodeWeightsOf(graph);
  const format = [volumes, nodeWeights[0], weights].map((values) => (values ? 1 : 0)).join('');
  const header = [
    nodeCount,
    ends / 2,
    format === '000' ? '' : format,
    nodeWeights[1] ? nodeWeights.length : '',
  ];
  if (directed || ends / 2 < edgeCount)
    yield '% Undirected, without loops, and with parallel edges merged.\n';
  yield `${header.join(' ').trim()}\n`;

  const numbers = await numbersFromOne(graph);
  const nodeAt = new Int32Array(nodeCount);
  for (const [node, number] of numbers.entries()) nodeAt[number - 1] = node;
  const columns = volumes ? [volumes, ...nodeWeights] : nodeWeights;
  yield* inPieces(nodeCount, (line) => {
    const node = nodeAt[line];
    const links = Array.from(neighboursOf(node), ([other, weight]) =>
      weights ? `${numbers[other]} ${weight}` : numbers[other],
    );
    return [...columns.map((values) => values[node]), ...links].join(' ');
  });
}

import { edgeSimilarities, similarComponents } from '@/engine/algorithms/community/pscan';
import type { Grouping } from '@/engine/algorithms/groups';
import {
  fewestSimilarGroups,
  mergeSmallest,
  propagateLargest,
} from '@/engine/algorithms/partition/from-groups';
import { multilevel, roomForTries } from '@/engine/algorithms/partition/multilevel/multilevel';
import { fennel, linearGreedy } from '@/engine/algorithms/partition/streaming';
import { sum } from '@/engine/algorithms/sums';
import { InputError } from '@/engine/core/errors';
import type { WeightedCsr } from '@/engine/graph/csr';
import type { StepContext } from '@/engine/operations/context';
import { allowance } from './balance';

export const METHOD_NAMES = {
  multilevel: 'Multilevel (smallest cut)',
  ldg: 'Streaming greedy (LDG)',
  fennel: 'Streaming (Fennel)',
  hash: 'Hash of the id',
  range: 'Ranges of ids',
  propagation: 'Label propagation',
  pscan: 'Shared neighbours (PSCAN)',
  dynamic_pscan: 'PSCAN, threshold found for you',
  community: 'Groups from a column',
};

export type Method = keyof typeof METHOD_NAMES;

export interface Request {
  context: StepContext;
  /** Arcs in both directions. */
  graph: WeightedCsr;
  nodeWeights?: Float64Array;
  parts: number;
  imbalance: number;
  epsilon: number;
  by?: string;
  seed: number;
}

/** The most that a part may weigh. Whole weights round it up, as counts do. */
export function capacityOf(request: Request, nodeWeights?: Float64Array): number {
  if (!nodeWeights) return Math.ceil(allowance(request.context.topology.nodeCount, request));
  const most = allowance(sum(nodeWeights), request);
  return nodeWeights.every(Number.isInteger) ? Math.ceil(most) : most;
}

function kernelInput(request: Request, nodeWeights?: Float64Array) {
  const { graph, parts, seed } = request;
  return { graph, parts, seed, capacity: capacityOf(request, nodeWeights) };
}

const merged = ({ context, parts }: Request, groups: Grouping) =>
  context.compute.solo(mergeSmallest, { groups, parts });

async function similarEdges({ context }: Request) {
  const { edges } = context.topology;
  return { edges, similarities: await edgeSimilarities(context.compute, edges, await context.neighbors()) };
}

/** Each gives every node a number below `parts`. */
export const METHODS: Record<Method, (request: Request) => Promise<Int32Array>> = {
  async multilevel(request) {
    const { context, parts, nodeWeights } = request;
    const { nodeCount } = context.topology;
    if (parts === 1 || parts >= nodeCount) return new Int32Array(nodeCount).map((_, node) => node % parts);
    const input = { ...kernelInput(request, nodeWeights), nodeWeights, tries: roomForTries(nodeCount) };
    return context.compute.team(multilevel, input);
  },
  ldg: (request) => request.context.compute.solo(linearGreedy, kernelInput(request)),
  fennel: (request) => request.context.compute.solo(fennel, kernelInput(request)),
  hash: ({ context, parts }) => context.hashIds(parts),
  async range({ context, parts }) {
    const order = await context.nodesInIdOrder();
    const partOf = new Int32Array(order.length);
    for (let rank = 0; rank < order.length; rank++) partOf[order[rank]] = (rank * parts) / order.length;
    return partOf;
  },
  async propagation(request) {
    const { context, graph, parts } = request;
    const idOrder = await context.nodesInIdOrder();
    const { groups, isFinished } = await context.compute.solo(propagateLargest, { graph, idOrder, parts });
    if (!isFinished)
      context.warn('Propagation was stopped early, since labels spread too slowly in this graph.');
    return merged(request, groups);
  },
  async pscan(request) {
    const input = { ...(await similarEdges(request)), threshold: request.epsilon };
    return merged(request, await request.context.compute.solo(similarComponents, input));
  },
  async dynamic_pscan(request) {
    const input = { ...(await similarEdges(request)), parts: request.parts };
    return merged(request, await request.context.compute.solo(fewestSimilarGroups, input));
  },
  async community(request) {
    if (request.by === undefined) {
      throw new InputError('To make parts from groups, choose the column that holds the groups (by).');
    }
    return merged(request, await request.context.groups(request.by));
  },
};

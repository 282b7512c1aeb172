import { type Grouping, numberBySize, sumByGroup } from '@/engine/algorithms/groups';
import { cutEdges, type PartitionQuality, partitionQuality } from '@/engine/algorithms/partition/quality';
import { sum } from '@/engine/algorithms/sums';
import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, formatPercent } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation } from '@/engine/operations/operation';
import { choice, column, number, seed, weight } from '@/engine/operations/parameters';
import { imbalance, parts } from './balance';
import { capacityOf, METHOD_NAMES, METHODS, type Method, type Request } from './methods';

const BASELINES: Method[] = ['ldg', 'fennel', 'hash', 'range'];
const MOST_TO_COMPARE = 1_000_000;
const ROUNDING = 1 + 1e-9;
const KEEP_TO_CAPACITY: Method[] = ['multilevel', 'ldg', 'fennel'];
/** Rounding up nearly always adds a little to the imbalance. */
const NOTICEABLE_EXCESS = 0.01;

function rivalsOf({ context, by }: Request, compare: 'quick' | 'all' | 'none'): Method[] {
  if (compare === 'all') {
    return (Object.keys(METHODS) as Method[]).filter((method) => method !== 'community' || by !== undefined);
  }
  const { nodeCount, edgeCount } = context.topology;
  return compare === 'quick' && nodeCount + edgeCount <= MOST_TO_COMPARE ? BASELINES : [];
}

async function readNodeWeights(context: StepContext, name: string | undefined) {
  const weights = await context.amounts('nodes', name);
  if (!weights?.length) return undefined;
  const total = sum(weights);
  if (total > 0 && Number.isFinite(total)) return weights;
  throw new InputError(
    `The node weights (node_weight) add up to ${total}, so parts cannot be balanced by them.`,
  );
}

function warnOfShortfalls(request: Request, method: Method, grouping: Grouping): void {
  const { context, nodeWeights } = request;
  if (request.parts > context.topology.nodeCount) {
    context.warn('There are fewer nodes than parts, so some parts are empty.');
  } else if (grouping.count < request.parts) {
    context.warn(
      `This method filled only ${formatNumber(grouping.count)} of the ${countOf(request.parts, 'part')}.`,
    );
  }
  if (!nodeWeights) return;
  const limit = capacityOf(request, nodeWeights) * ROUNDING;
  if (method !== 'multilevel') {
    context.warn('Only the multilevel method balances node weights. Here they only measure the imbalance.');
  } else if (sumByGroup(grouping, nodeWeights).some((load) => load > limit)) {
    context.warn('No way was found to share out these node weights within the imbalance allowed.');
  }
}

/** On a small graph, the one node by which the limit is rounded up is a large share of a part. */
function explainRounding(request: Request, method: Method, reached: number): void {
  const { context, nodeWeights } = request;
  const { nodeCount } = context.topology;
  if (nodeWeights || !KEEP_TO_CAPACITY.includes(method) || request.parts > nodeCount) return;
  if (reached <= request.imbalance + NOTICEABLE_EXCESS) return;
  const largest = capacityOf(request);
  const evenest = Math.ceil(nodeCount / request.parts);
  const remedy =
    evenest < largest
      ? `An imbalance of 0 keeps every part within ${formatNumber(evenest)}.`
      : 'No split has a smaller one.';
  context.warn(
    `The largest part has ${countOf(largest, 'node')}, ${formatPercent(reached)} over an even share, since its limit is rounded up to whole nodes. ${remedy}`,
  );
}

const figuresOf = (quality: PartitionQuality) => ({
  edge_cut: quality.edgeCut,
  imbalance: quality.imbalance,
  communication_volume: quality.communicationVolume,
});

function measure({ context, graph, parts, nodeWeights }: Request, partOf: Int32Array) {
  return context.compute.solo(partitionQuality, { graph, partOf, parts, nodeWeights });
}

export const partition = defineOperation({
  id: 'partition',
  title: 'Partition',
  sentence: 'Split the nodes into parts of equal size, cutting few edges.',
  category: 'partition',
  keywords: ['split', 'divide', 'cut', 'balance', 'shard', 'machines', 'metis', 'bisect'],
  parameters: {
    parts,
    method: choice({
      label: 'Method',
      help: 'How nodes are assigned to parts.',
      options: METHOD_NAMES,
    }).default('multilevel'),
    imbalance,
    weight,
    node_weight: column({
      on: 'nodes',
      numeric: true,
      label: 'Node weight',
      help: 'A column that says how much room each node takes. Without one, every node counts 1.',
      advanced: true,
    }).optional(),
    by: column({
      on: 'nodes',
      label: 'Groups',
      help: 'For parts made of groups from a column: the column whose groups stay whole.',
    }).optional(),
    epsilon: number({
      label: 'Least similarity',
      help: 'For PSCAN: how much the neighbours of its ends must overlap for an edge to hold a group together.',
      min: 0,
      max: 1,
      advanced: true,
    }).default(0.05),
    compare: choice({
      label: 'Compare with',
      help: 'Which other methods the table shows. The quick ones are left out above a million nodes and edges.',
      options: { quick: 'The quick methods', all: 'Every method', none: 'No other method' },
      advanced: true,
    }).default('quick'),
    seed,
  },
  outputs: {
    partition: { title: 'Part', show: 'color' },
    cut: { title: 'Cut edge', on: 'edges', show: 'highlight' },
  },
  table: 'rows',
  reference: {
    formula: [
      'Parts 0 … K − 1, direction ignored.',
      '`edge_cut` is the weight of the edges between parts, which `cut` marks; `imbalance` is the largest part ÷ an even share − 1; `communication_volume` counts, over all nodes, the other parts that each has a neighbour in.',
      '`multilevel`, `ldg` and `fennel` use every part, and keep each within ⌈(1 + imbalance) · n ÷ K⌉ nodes.',
      'With `node_weight`, `multilevel` balances that weight instead, and warns if it cannot.',
      '`hash` groups nodes by the first 32 bits of the MD5 of the id, modulo K, and `range` cuts the sorted ids into K runs.',
      'The rest find groups, then merge the two smallest until K are left, so they promise no balance:',
      '`propagation` spreads the largest id until one more round would leave at most K labels or no fewer;',
      '`pscan` takes the PSCAN communities at `epsilon`; `dynamic_pscan` takes them at the lowest threshold that gives K or more; `community` takes the column `by`.',
    ].join(' '),
    cost: '`multilevel` coarsens by heavy-edge matching, bisects recursively and refines by Fiduccia–Mattheyses, keeping the best of four tries: about O(m) on meshes. `ldg` and `fennel` are O(n + m), in a seeded random order; `propagation` is that per round; PSCAN is O(m√m) at worst.',
    paper:
      'Karypis and Kumar (1998). A fast and high quality multilevel scheme for partitioning irregular graphs. SIAM Journal on Scientific Computing.',
  },
  effort({ nodeCount, edgeCount }, { method, parts }) {
    // Each part costs a bisection in every try.
    const bisections = parts < nodeCount ? parts : 0;
    return { seconds: method === 'multilevel' ? 3e-6 * edgeCount + 3e-4 * bisections : 1e-7 * edgeCount };
  },
  async run(context, { method, compare, ...parameters }) {
    const graph = await context.arcs('both', await context.amounts('edges', parameters.weight));
    const nodeWeights = await readNodeWeights(context, parameters.node_weight);
    const request: Request = { ...parameters, context, graph, nodeWeights };
    const grouping = numberBySize(await METHODS[method](request), request.parts);
    const partOf = grouping.of;
    warnOfShortfalls(request, method, grouping);

    const quality = await measure(request, partOf);
    explainRounding(request, method, quality.imbalance);
    const table = [{ method, ...figuresOf(quality) }];
    for (const rival of rivalsOf(request, compare)) {
      if (rival === method) continue;
      table.push({ method: rival, ...figuresOf(await measure(request, await METHODS[rival](request))) });
    }
    const share = formatPercent(quality.edgeCut / (quality.totalWeight || 1));
    const cost = parameters.weight
      ? `a weight of ${formatNumber(quality.edgeCut)}`
      : countOf(quality.edgeCut, 'edge');
    const cut = await context.compute.solo(cutEdges, { edges: context.topology.edges, partOf });
    return {
      columns: { partition: partOf, cut },
      summary: { parts: request.parts, ...figuresOf(quality) },
      table,
      finding: `${countOf(grouping.count, 'part')}, cutting ${cost} (${share})`,
    };
  },
});

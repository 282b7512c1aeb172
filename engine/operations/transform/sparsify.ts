import { commonNeighbors } from '@/engine/algorithms/structure/common-neighbors';
import {
  bestEdges,
  CLOSE_TIES,
  closestTies,
  degreeChances,
  disparityScores,
  drawEdges,
  simmelianScores,
  spectralChances,
} from '@/engine/algorithms/transforms/sparsify';
import type { StepContext } from '@/engine/operations/context';
import { findResistances, resistanceSeconds } from '@/engine/operations/links/resistance';
import { defineOperation } from '@/engine/operations/operation';
import { choice, number, seed, weight } from '@/engine/operations/parameters';
import type { Value } from '@/engine/store/database';
import { keptPart } from './outcome';
import { subgraphOf } from './subgraph';

interface Request {
  p: number;
  seed: number;
  weights?: Float64Array;
}

interface Thinned {
  kept: Uint8Array;
  summary?: Record<string, Value>;
  /** New weights, for the edges kept. */
  reweighted?: Float64Array;
}

function draw({ compute, topology }: StepContext, chances: Float64Array | number, { seed }: Request) {
  return compute.solo(drawEdges, { edgeCount: topology.edgeCount, chances, seed });
}

function keepBest({ compute }: StepContext, scores: Float64Array, { p, seed }: Request) {
  return compute.solo(bestEdges, { scores, count: Math.round(p * scores.length), seed });
}

async function uniform(context: StepContext, request: Request): Promise<Thinned> {
  return { kept: await draw(context, request.p, request) };
}

async function degree(context: StepContext, request: Request): Promise<Thinned> {
  const chances = await context.compute.solo(degreeChances, { edges: context.topology.edges, p: request.p });
  return { kept: await draw(context, chances, request) };
}

async function spectral(context: StepContext, request: Request): Promise<Thinned> {
  const { p, weights } = request;
  const { resistances } = await findResistances(context, request);
  const { chances, scale } = await context.compute.solo(spectralChances, { resistances, weights, p });
  if (scale < 1 - 1e-9) {
    context.warn('So few edges cannot hold the graph together. Raise p to keep its shape.');
  }
  const kept = await draw(context, chances, request);
  const raised = chances.map((chance, edge) => (weights ? weights[edge] : 1) / chance);
  return { kept, reweighted: raised.filter((_, edge) => kept[edge]) };
}

async function disparity(context: StepContext, request: Request): Promise<Thinned> {
  const { weights } = request;
  if (!weights)
    context.warn('The disparity filter compares weights, so it means little without an edge weight.');
  const scores = await context.compute.solo(disparityScores, { edges: context.topology.edges, weights });
  const kept = await keepBest(context, scores, request);
  const least = scores.reduce((low, score, edge) => (kept[edge] ? Math.min(low, score) : low), Infinity);
  return { kept, summary: { alpha: Math.exp(-least) } };
}

async function simmelian(context: StepContext, request: Request): Promise<Thinned> {
  const { compute } = context;
  const { edges } = context.topology;
  const strengths =
    request.weights ?? (await commonNeighbors(compute, { edges, neighbors: await context.neighbors() }));
  const closest = await compute.solo(closestTies, await context.arcs('both', strengths));
  const overlaps = await commonNeighbors(compute, { edges, neighbors: closest });
  const scores = await compute.solo(simmelianScores, { edges, overlaps, strengths });
  return { kept: await keepBest(context, scores, request) };
}

const METHODS = { uniform, degree, spectral, disparity, simmelian };

export const sparsify = defineOperation({
  id: 'sparsify',
  title: 'Thin out edges',
  sentence: 'Keeps only a share of the edges, so that the backbone of a crowded graph shows.',
  category: 'transform',
  keywords: ['sparsify', 'backbone', 'hairball', 'sample', 'prune', 'declutter', 'disparity', 'simmelian'],
  parameters: {
    p: number({
      label: 'Share to keep',
      help: 'About what share of the edges stays: 0.3 is 30%.',
      min: 0,
      max: 1,
    }).default(0.5),
    method: choice({
      label: 'Method',
      help: 'Which edges to favour.',
      options: {
        uniform: 'Uniform: any, at random',
        degree: 'Degree: fewer around hubs',
        spectral: 'Spectral: those hard to do without',
        disparity: 'Disparity: the unusually heavy',
        simmelian: 'Simmelian: those in tight groups',
      },
    }).default('uniform'),
    weight,
    seed,
  },
  outputs: { spectral_weight: { title: 'Spectral weight', on: 'edges' } },
  reshapes: true,
  reference: {
    formula: [
      'Every node stays. `uniform` keeps each edge with probability `p`.',
      '`degree` keeps it with probability p · ln √n ÷ ln(√n + d), where d is the out-degree of its source, or the degree without direction. Neither uses weights.',
      '`spectral` keeps it with probability q = min(1, c · weight · resistance), with c such that p · m edges are expected. Loops and edges of weight 0 always go. `spectral_weight` is weight ÷ q, which keeps the Laplacian right on average.',
      '`disparity` and `simmelian` keep exactly the best p · m edges, rounded, with ties drawn by `seed`.',
      '`disparity` ranks by the p-value (1 − weight ÷ strength)^(degree − 1), the smaller of the two ends: outgoing at the source and incoming at the target when directed. `alpha` is the largest that was kept.',
      `\`simmelian\` ranks by how many of their ${CLOSE_TIES} strongest neighbours the ends share, ties for the last place included, and then by strength, with loops last. Strength is \`weight\`, or else the number of common neighbours, and adds up over parallel edges.`,
    ].join(' '),
    cost: 'O(n + m) for `uniform` and `degree`, O(m log m) for `disparity` and O(m√m) for `simmelian`. `spectral` costs what `resistance` does.',
    paper:
      'Spielman and Srivastava (2011). Graph sparsification by effective resistances. SIAM Journal on Computing 40. Serrano, Boguñá and Vespignani (2009). Extracting the multiscale backbone of complex weighted networks. PNAS 106. Nick, Lee, Cunningham and Brandes (2013). Simmelian backbones: amplifying hidden homophily in Facebook networks. ASONAM.',
  },
  effort: (graph, { method }) => ({ seconds: method === 'spectral' ? resistanceSeconds(graph) : 0 }),
  async run(context, { p, method, weight, seed }) {
    const weights = await context.amounts('edges', weight);
    if (weights && (method === 'uniform' || method === 'degree')) {
      context.warn(`The ${method} method does not use the edge weight.`);
    }
    const { kept, summary, reweighted } = await METHODS[method](context, { p, seed, weights });
    const result = keptPart(context, await subgraphOf(context, { edges: kept }));
    return {
      ...result,
      summary: { ...result.summary, ...summary },
      columns: { spectral_weight: reweighted },
    };
  },
});

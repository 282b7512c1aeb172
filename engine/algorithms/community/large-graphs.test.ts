import { expect, test } from 'vitest';
import { contract } from '@/engine/algorithms/contract';
import { UnionFind } from '@/engine/algorithms/union-find';
import { unwatched } from '@/engine/core/job';
import { Random } from '@/engine/core/random';
import { buildArcs } from '@/engine/graph/arc-sort';
import { alongArcs } from '@/engine/graph/csr';
import { alone } from '@/engine/parallel/kernel';
import { inlinePool } from '@/engine/parallel/pool';
import { openThreads } from '@/test/threads';
import { leiden } from './leiden';
import { louvain } from './louvain';
import { modularity } from './modularity';
import { contractTogether, newWorkspace, planContraction } from './team-contraction';

const team = (await openThreads(3)).compute(unwatched);
const [NODES, EDGES, GROUPS] = [6000, 60_000, 30];
const planted = { of: Int32Array.from({ length: NODES }, (_, node) => node % GROUPS), count: GROUPS };

/** Large enough to stop early. Two edges in three stay in their group, and all are very light. */
function plantedInput(directed) {
  const random = new Random(1);
  const sources = Int32Array.from({ length: EDGES }, () => random.below(NODES));
  const targets = sources.map((source) =>
    random.below(3) === 0 ? random.below(NODES) : (source + GROUPS * random.below(NODES)) % NODES,
  );
  const edges = { nodeCount: NODES, directed, sources, targets };
  const weights = Float64Array.from(sources, () => 1e-9 * (1 + random.fraction()));
  const arcs = buildArcs(edges, 'both');
  const graph = { ...arcs, weights: alongArcs(edges, 'both', arcs, weights) };
  return { edges, weights, graph, resolution: 1, seed: 1 };
}

test.each([false, true])(
  'both methods match planted groups, on any threads: directed %s',
  async (directed) => {
    const input = plantedInput(directed);
    const quality = (grouping) => modularity({ ...input, grouping }, alone());
    const found = await leiden(team, input);
    expect(found).toEqual(await leiden(inlinePool.compute(unwatched), input));
    expect(quality(found)).toBeGreaterThan(quality(planted) - 0.001);
    expect(quality(louvain(input, alone()))).toBeGreaterThan(quality(planted) - 0.001);

    const pieces = new UnionFind(NODES);
    for (const [edge, source] of input.edges.sources.entries()) {
      const target = input.edges.targets[edge];
      if (found.of[source] === found.of[target]) pieces.union(source, target);
    }
    expect(new Set(pieces.roots()).size).toBe(found.count);
  },
);

test('the team contracts a graph as one thread does', async () => {
  const { graph } = plantedInput(false);
  const contraction = { ...planContraction(graph, planted), ...newWorkspace(graph), graph };
  expect(await team.team(contractTogether, contraction)).toEqual(contract(graph, planted));
});

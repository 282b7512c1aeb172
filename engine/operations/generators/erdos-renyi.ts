import { edgesByChance, edgesByCount } from '@/engine/algorithms/generators/erdos-renyi';
import { pairCount } from '@/engine/algorithms/generators/pairs';
import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber } from '@/engine/core/words';
import { integer } from '@/engine/operations/parameters';
import { chance, defineGenerator, nodeCount } from './generator';

const usualCount = (n: number, directed: boolean) => Math.min(2 * n, pairCount(n, directed));

export const erdosRenyi = defineGenerator({
  id: 'erdos_renyi',
  title: 'Random graph',
  sentence: 'Links placed by pure chance (Erdős–Rényi).',
  keywords: ['erdos', 'renyi', 'gilbert', 'gnp', 'gnm', 'uniform', 'null model'],
  parameters: {
    n: nodeCount(120),
    m: integer({
      label: 'Edges',
      help: 'Exactly how many. Twice the nodes, unless this or p is given.',
      min: 0,
    }).optional(),
    p: chance(
      'Chance of an edge',
      'In place of a number of edges: the chance that two nodes are linked.',
    ).optional(),
  },
  reference: {
    formula:
      'With `p`, each pair of nodes is an edge with that probability. With `m`, every set of m pairs is equally likely. Pairs are ordered when directed.',
    cost: "O(n + m), by geometric skipping for `p` and Floyd's sampling for `m`.",
    paper: 'Erdős and Rényi (1959). On random graphs I. Publicationes Mathematicae 6.',
  },
  edgeCount: ({ n, m, p, directed }) =>
    m ?? (p === undefined ? usualCount(n, directed) : p * pairCount(n, directed)),
  generate({ compute }, { n, m, p, directed, seed }) {
    if (p !== undefined && m !== undefined) {
      throw new InputError('Give the number of edges (m) or the chance of an edge (p), but not both.');
    }
    if (p !== undefined) return compute.solo(edgesByChance, { n, p, directed, seed });
    const most = pairCount(n, directed);
    if (m !== undefined && m > most) {
      throw new InputError(
        `There is room for ${countOf(most, 'edge')} among ${countOf(n, 'node')}, so m cannot be ${formatNumber(m)}.`,
      );
    }
    return compute.solo(edgesByCount, { n, m: m ?? usualCount(n, directed), directed, seed });
  },
});

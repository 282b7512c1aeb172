import { defineOperation } from '@/engine/operations/operation';
import { flag, integer, number, text } from '@/engine/operations/parameters';
import { lazyKernel } from '@/engine/parallel/kernel';
import { isFactorGraph } from '@/engine/toolkits/factors/model';

const kernel = lazyKernel(
  'solve factors',
  async () => (await import('./levenberg-marquardt')).levenbergMarquardt,
);

export const solveFactors = defineOperation({
  id: 'solve_factors',
  title: 'Solve factors',
  sentence: 'Finds the poses and landmarks that best agree with all the measurements.',
  category: 'toolkit',
  keywords: ['slam', 'pose graph', 'optimise', 'least squares', 'trajectory', 'loop closure'],
  parameters: {
    estimate: text({ label: 'Estimate', help: 'The name to store the answer under.' }).default('solved'),
    start: text({
      label: 'Start from',
      help: "The estimate to start from. Without one, each variable's last.",
      advanced: true,
    }).optional(),
    fresh: flag({
      label: 'Start afresh',
      help: 'Chains the measurements for a first guess. Only fixed variables keep their estimates.',
      advanced: true,
    }).default(false),
    iterations: integer({
      label: 'Iterations',
      help: 'The most steps to try. With 0, it only measures the start.',
      min: 0,
      max: 10_000,
      advanced: true,
    }).default(100),
    tolerance: number({
      label: 'Tolerance',
      help: 'Stops when a step changes χ² by less than this share.',
      min: 0,
      max: 1,
      advanced: true,
    }).default(1e-8),
  },
  outputs: {
    residual: { title: 'Residual', show: 'shade' },
    // Sizing by it keeps the variables, which have none, from hiding the factors.
    chi2: { title: 'χ²', show: 'size' },
    before_x: { title: 'x before', look: { position: 'x before' } },
    before_y: { title: 'y before', look: { position: 'y before' } },
    solved_x: { title: 'Solved x', look: { position: 'x' } },
    solved_y: { title: 'Solved y', look: { position: 'y' } },
  },
  table: 'rows',
  chart: {
    kind: 'lines',
    x: { column: 'iteration', title: 'Iteration' },
    y: { column: 'chi2', title: 'χ²', isLog: true },
  },
  reference: {
    formula:
      "A local minimum of χ² = Σ eᵀΩe, stored as the column `estimate_NAME`. Between poses, e is Z⁻¹·Xi⁻¹·Xj as x, y and the wrapped angle, or as the translation and the quaternion's x, y, z. A factor's `chi2` is its eᵀΩe, and its `residual` the root of that.",
    cost: 'Levenberg-Marquardt with a sparse Cholesky factor in minimum-degree order: near O(n) a step while loop closures are local.',
    paper:
      'Kümmerle, Grisetti, Strasdat, Konolige and Burgard (2011). g2o: A general framework for graph optimization. ICRA.',
  },
  isOffered: isFactorGraph,
  unsuitable: (graph) =>
    isFactorGraph(graph)
      ? undefined
      : 'It needs a factor graph, as from a g2o file or a DistributedFactorGraphs.jl archive.',
  run: async (context, parameters) => (await import('./run')).runSolver(context, parameters, kernel),
});

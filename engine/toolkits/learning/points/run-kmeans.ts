import { groupSizes, numberBySize, sumByGroup } from '@/engine/algorithms/groups';
import { countOf, formatNumber } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { unsettled } from '@/engine/toolkits/learning/fitting';
import { lloydKernel } from '@/engine/toolkits/learning/kernels';
import type { Settings } from './lloyd';
import { type PointArguments, readPoints, toColumn } from './read-points';

export async function runKmeans(context: StepContext, given: PointArguments & Settings) {
  const { points, nodes, axes } = await readPoints(context, given);
  if (points.count === 0) {
    const none = new Float64Array();
    return { finding: 'No nodes to cluster', columns: { kmeans: none, centre_distance: none }, table: [] };
  }
  const { of, squares, inertia, iterations, converged } = await context.compute.solo(lloydKernel, {
    points,
    settings: given,
  });
  const clusters = numberBySize(of, given.k);
  if (!converged) context.warn(unsettled('clusters', iterations));
  if (clusters.count < given.k)
    context.warn(`The nodes are too much alike for ${formatNumber(given.k)} clusters.`);

  const sizes = groupSizes(clusters);
  const sums = axes.map(({ values }) => sumByGroup(clusters, values));
  const table = Array.from(sizes, (size, cluster) => ({
    cluster,
    size,
    ...Object.fromEntries(axes.map(({ name }, axis) => [`mean_${name}`, sums[axis][cluster] / size])),
  }));
  return {
    finding: `${countOf(clusters.count, 'cluster')}, the largest of ${countOf(sizes[0], 'node')}`,
    summary: { count: clusters.count, inertia, iterations },
    columns: {
      kmeans: toColumn(context, nodes, clusters.of),
      centre_distance: toColumn(context, nodes, squares.map(Math.sqrt)),
    },
    table,
  };
}

import { countOf } from '@/engine/core/words';
import type { StepContext } from '@/engine/operations/context';
import { highest } from '@/engine/operations/findings';
import { sharedFloat64 } from '@/engine/parallel/memory';
import { nearestKernel, treeKernel } from '@/engine/toolkits/learning/kernels';
import { type PointArguments, readPoints, toColumn } from './read-points';

export async function runAnomaly(context: StepContext, given: PointArguments & { k: number }) {
  const { k } = given;
  const { points, nodes } = await readPoints(context, given);
  if (points.count > 0 && points.count <= k) {
    context.warn(`Each node has only ${countOf(points.count - 1, 'other')} to be measured against.`);
  }
  const tree = await context.compute.solo(treeKernel, points);
  const means = await context.compute.team(nearestKernel, { tree, k, means: sharedFloat64(points.count) });
  const scores = toColumn(context, nodes, means);
  return { finding: await highest(context, scores), columns: { knn_anomaly: scores } };
}

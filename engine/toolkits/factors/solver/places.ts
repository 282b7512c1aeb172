import { listIn } from '@/engine/store/wording';
import { type Point, placeAmid } from '@/engine/toolkits/factors/file-positions';
import { STRIDE } from './problem';
import type { Reading } from './read-problem';

/** Makes the scalars' plot about as wide as it is high. */
function gapBetweenScalars(spaces: string[], values: Float64Array): number {
  let least = Number.POSITIVE_INFINITY;
  let most = Number.NEGATIVE_INFINITY;
  for (const [variable, space] of spaces.entries()) {
    if (space !== 'scalar') continue;
    least = Math.min(least, values[variable * STRIDE]);
    most = Math.max(most, values[variable * STRIDE]);
  }
  return (most - least) / spaces.length || 1;
}

/**
 * Where each node is drawn for each set of values, seen from above. Scalars have one coordinate, so they
 * go left to right in order, at the height of their value.
 */
export function placesOf(
  { problem, variableNodes, cells }: Reading,
  before: Float64Array,
  after: Float64Array,
) {
  const gap = gapBetweenScalars(problem.spaces, after);
  const variableOf = new Map<unknown, number>(
    variableNodes.map((node, variable) => [cells.ids[node], variable]),
  );
  const placedBy = cells.ids.map((id, node) => {
    const ids = cells.kinds[node] === 'factor' ? (listIn(cells.variables[node]) ?? []) : [id];
    return ids.flatMap((each) => variableOf.get(each) ?? []);
  });
  return [before, after].map((values) => {
    const x = new Float64Array(placedBy.length).fill(Number.NaN);
    const y = x.slice();
    const pointOf = (variable: number): Point =>
      problem.spaces[variable] === 'scalar'
        ? [variable * gap, values[variable * STRIDE]]
        : [values[variable * STRIDE], values[variable * STRIDE + 1]];
    for (const [node, variables] of placedBy.entries()) {
      if (variables.length === 0) continue;
      const points = variables.map(pointOf);
      [x[node], y[node]] = cells.kinds[node] === 'factor' ? placeAmid(points) : points[0];
    }
    return { x, y };
  });
}

import type { Foreground } from './foreground';
import { nearestToward, type Point } from './geometry';

/** The node next to the selected one in a direction: along an edge if one leads there, or else any. */
export function stepToward({ picture, projection, selected, bySize }: Foreground, direction: Point) {
  const [from] = selected;
  if (from === undefined || !picture || !projection) return bySize.at(0);
  const { sources, targets } = picture.scene.edges;
  const neighbours: number[] = [];
  for (let edge = 0; edge < sources.length; edge++) {
    if (sources[edge] === from) neighbours.push(targets[edge]);
    else if (targets[edge] === from) neighbours.push(sources[edge]);
  }
  const nearestOf = (nodes: number[]) =>
    nearestToward(projection.point(from), direction, nodes, (node) => projection.point(node));
  return nearestOf(neighbours) ?? nearestOf(bySize);
}

/** The next smaller or larger node, which reaches every one in turn. */
export function stepBySize({ selected, bySize }: Foreground, step: 1 | -1): number | undefined {
  return selected.length === 0
    ? bySize.at(0)
    : bySize.at((bySize.indexOf(selected[0]) + step) % bySize.length);
}

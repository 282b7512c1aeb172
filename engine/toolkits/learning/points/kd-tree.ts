/**
 * A balanced k-d tree, laid out in one array: the middle point of a range splits it along its widest axis.
 * Friedman, Bentley and Finkel (1977). An algorithm for finding best matches in logarithmic expected time.
 */
import { Random } from '@/engine/core/random';
import type { Team } from '@/engine/parallel/kernel';
import { sharedFloat64, sharedInt32 } from '@/engine/parallel/memory';
import type { Points } from './points';

/** A range of no more points than this is not split. */
export const LEAF_SIZE = 16;

export interface Tree {
  /** In the tree's order. */
  points: Points;
  /** The point that came to each place. */
  order: Int32Array;
  /** At the middle of each range that is split, its axis. */
  axes: Int32Array;
}

function widestAxis({ dimensions, values }: Points, members: Int32Array): number {
  let widest = 0;
  let greatest = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    let low = Number.POSITIVE_INFINITY;
    let high = Number.NEGATIVE_INFINITY;
    for (let i = 0; i < members.length; i++) {
      const value = values[members[i] * dimensions + axis];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    if (high - low > greatest) [widest, greatest] = [axis, high - low];
  }
  return widest;
}

/** Hoare's selection: afterwards none before the middle member is higher than it, and none after it lower. */
function centreMedian(
  { dimensions, values }: Points,
  members: Int32Array,
  axis: number,
  random: Random,
): void {
  const middle = members.length >>> 1;
  let low = 0;
  let high = members.length - 1;
  while (low < high) {
    const pivot = values[members[low + random.below(high - low + 1)] * dimensions + axis];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[members[left] * dimensions + axis] < pivot) left++;
      while (values[members[right] * dimensions + axis] > pivot) right--;
      if (left > right) break;
      const moved = members[left];
      members[left++] = members[right];
      members[right--] = moved;
    }
    if (right < middle) low = left;
    if (middle < left) high = right;
  }
}

export function buildTree(points: Points, team: Team): Tree {
  const { count, dimensions } = points;
  const order = sharedInt32(count);
  for (let point = 0; point < count; point++) order[point] = point;
  const axes = sharedInt32(count);
  const random = new Random(1);

  function split(start: number, end: number): void {
    if (end - start <= LEAF_SIZE) return;
    if (end - start > 10_000) team.progress(start / count);
    const members = order.subarray(start, end);
    const middle = (start + end) >>> 1;
    axes[middle] = widestAxis(points, members);
    centreMedian(points, members, axes[middle], random);
    split(start, middle);
    split(middle + 1, end);
  }

  split(0, count);
  const values = sharedFloat64(count * dimensions);
  order.forEach((point, place) => {
    for (let axis = 0; axis < dimensions; axis++)
      values[place * dimensions + axis] = points.values[point * dimensions + axis];
  });
  return { points: { count, dimensions, values }, order, axes };
}

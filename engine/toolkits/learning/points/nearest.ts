/**
 * Each point's mean distance to its k nearest others, exactly. The search of the k-d tree skips every cell
 * that is no nearer than the k-th best so far, so heaps of equal points cost little too.
 * Arya and Mount (1993). Algorithms for fast vector quantization. Data Compression Conference.
 */
import type { Team } from '@/engine/parallel/kernel';
import { Shortlist } from '@/engine/toolkits/learning/shortlist';
import { LEAF_SIZE, type Tree } from './kd-tree';
import { squaredDistance } from './points';

const POINTS_PER_PIECE = 128;

export class NearestSearch {
  /** How many distances it has measured. */
  measured = 0;
  private readonly nearest: Shortlist;
  /** Along each axis, the squared gap between the query and the cell being searched. */
  private readonly gaps: Float64Array;
  private query = 0;

  constructor(
    private readonly tree: Tree,
    k: number,
  ) {
    this.nearest = new Shortlist(k);
    this.gaps = new Float64Array(tree.points.dimensions);
  }

  meanDistance(place: number): number {
    const { nearest } = this;
    this.query = place;
    nearest.clear();
    this.visit(0, this.tree.points.count, 0);
    let sum = 0;
    for (let i = 0; i < nearest.size; i++) sum += Math.sqrt(nearest.keys[i]);
    return sum / Math.max(1, nearest.size);
  }

  private measure(place: number): void {
    const { points } = this.tree;
    this.measured++;
    if (place !== this.query) this.nearest.offer(place, squaredDistance(points, this.query, points, place));
  }

  /** `least` is the squared distance to the cell. */
  private visit(start: number, end: number, least: number): void {
    if (least >= this.nearest.limit) return;
    if (end - start <= LEAF_SIZE) {
      for (let place = start; place < end; place++) this.measure(place);
      return;
    }
    const { dimensions, values } = this.tree.points;
    const middle = (start + end) >>> 1;
    const axis = this.tree.axes[middle];
    const gap = values[this.query * dimensions + axis] - values[middle * dimensions + axis];
    // On a tie, the half that holds the query comes first.
    const isBelow = gap < 0 || (gap === 0 && this.query < middle);
    this.visit(isBelow ? start : middle + 1, isBelow ? middle : end, least);
    this.measure(middle);
    const before = this.gaps[axis];
    this.gaps[axis] = gap * gap;
    this.visit(isBelow ? middle + 1 : start, isBelow ? end : middle, least + (gap * gap - before));
    this.gaps[axis] = before;
  }
}

/** Fills `means`, which the team shares, in the points' original order. */
export function meanDistances(
  { tree, k, means }: { tree: Tree; k: number; means: Float64Array },
  team: Team,
): Float64Array {
  const search = new NearestSearch(tree, k);
  team.share(Math.ceil(means.length / POINTS_PER_PIECE), (piece) => {
    const start = piece * POINTS_PER_PIECE;
    for (let place = start; place < Math.min(means.length, start + POINTS_PER_PIECE); place++) {
      means[tree.order[place]] = search.meanDistance(place);
    }
    team.progress(start / means.length);
  });
  return means;
}

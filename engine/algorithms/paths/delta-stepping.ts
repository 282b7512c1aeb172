/**
 * Distances from one source, with buckets of about equal distance in place of a heap (Meyer and Sanders,
 * 2003. Δ-stepping: a parallelizable shortest path algorithm). A node taken too early is simply taken
 * again, so the distances are Dijkstra's to the last bit.
 */
import { type Csr, nodeCountOf } from '@/engine/graph/csr';

/** A power of two. The buckets form a ring, and the last also takes whatever lies beyond it. */
const BUCKETS = 1024;
const SAMPLES = 255;
/** Lengths that suit no width can make the search quadratic, so it gives up after this many passes. */
const MOST_PASSES = 4;
const ABSENT = -1;

/** Each bucket is a circular list, of its nodes and a head that is numbered after all nodes. */
class Buckets {
  size = 0;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(private readonly nodeCount: number) {
    this.next = new Int32Array(nodeCount + BUCKETS).fill(ABSENT);
    this.previous = new Int32Array(nodeCount + BUCKETS);
    for (let head = nodeCount; head < nodeCount + BUCKETS; head++)
      this.next[head] = this.previous[head] = head;
  }

  /** Puts the node last in the bucket, wherever it was. */
  put(node: number, bucket: number): void {
    const { next, previous } = this;
    if (next[node] !== ABSENT) this.remove(node);
    const head = this.nodeCount + (bucket & (BUCKETS - 1));
    const last = previous[head];
    next[last] = previous[head] = node;
    previous[node] = last;
    next[node] = head;
    this.size++;
  }

  /** Takes out the bucket's first node, or gives `ABSENT`. */
  take(bucket: number): number {
    const node = this.next[this.nodeCount + (bucket & (BUCKETS - 1))];
    if (node >= this.nodeCount) return ABSENT;
    this.remove(node);
    return node;
  }

  private remove(node: number): void {
    const { next, previous } = this;
    next[previous[node]] = next[node];
    previous[next[node]] = previous[node];
    next[node] = ABSENT;
    this.size--;
  }
}

/** So narrow that few of a node's arcs end in its own bucket. Hubs count most, as most arcs are theirs. */
function bucketWidth({ offsets, targets }: Csr, lengths: Float64Array): number {
  const widths = new Float64Array(SAMPLES);
  for (let sample = 0; sample < SAMPLES; sample++) {
    const arc = Math.floor((sample * targets.length) / SAMPLES);
    widths[sample] = lengths[arc] / Math.min(offsets[targets[arc] + 1] - offsets[targets[arc]] + 1, 64);
  }
  const positive = widths.filter((width) => width > 0).sort();
  return positive[positive.length >> 1] ?? 1;
}

/** Returns how many nodes and arcs it looked at, which is past `budget` only if it stopped short. */
function emptyBucket(
  { offsets, targets }: Csr,
  lengths: Float64Array,
  distances: Float64Array,
  buckets: Buckets,
  bucket: number,
  width: number,
  budget: number,
): number {
  let work = 1;
  for (let node = buckets.take(bucket); node !== ABSENT && work <= budget; node = buckets.take(bucket)) {
    const distance = distances[node];
    const end = offsets[node + 1];
    work += 1 + end - offsets[node];
    for (let arc = offsets[node]; arc < end; arc++) {
      const other = targets[arc];
      const through = distance + lengths[arc];
      if (through >= distances[other]) continue;
      distances[other] = through;
      const ahead = through / width - bucket;
      buckets.put(other, bucket + (ahead < BUCKETS ? (ahead > 0 ? ahead | 0 : 0) : BUCKETS - 1));
    }
  }
  return work;
}

/** Fills `distances`, with infinity for nodes out of reach. Says whether it finished in linear time. */
export function deltaStepping(arcs: Csr, lengths: Float64Array, source: number, distances: Float64Array) {
  const width = bucketWidth(arcs, lengths);
  const buckets = new Buckets(nodeCountOf(arcs));
  distances.fill(Number.POSITIVE_INFINITY);
  distances[source] = 0;
  buckets.put(source, 0);
  let budget = MOST_PASSES * (distances.length + lengths.length);
  for (let bucket = 0; buckets.size > 0 && budget >= 0; bucket++) {
    budget -= emptyBucket(arcs, lengths, distances, buckets, bucket, width, budget);
  }
  return budget >= 0;
}

import { sharedInt32 } from '@/engine/parallel/memory';
import type { EdgeList } from './csr';

const EDGES_PER_REPORT = 65_536;

function grown(ends: Int32Array): Int32Array {
  const longer = sharedInt32(Math.ceil(1.25 * ends.length) + 1024);
  longer.set(ends);
  return longer;
}

/** Collects the edges that a kernel makes, in shared memory, and reports how far it is. */
export class EdgeWriter {
  count = 0;
  sources: Int32Array;
  targets: Int32Array;

  /** `expected` may be an estimate. */
  constructor(
    private readonly expected: number,
    private readonly watcher: { progress(fraction: number): void },
  ) {
    this.sources = sharedInt32(Math.ceil(expected));
    this.targets = sharedInt32(Math.ceil(expected));
  }

  add(source: number, target: number): void {
    if (this.count === this.sources.length) {
      this.sources = grown(this.sources);
      this.targets = grown(this.targets);
    }
    this.sources[this.count] = source;
    this.targets[this.count++] = target;
    if (this.count % EDGES_PER_REPORT === 0) this.watcher.progress(Math.min(1, this.count / this.expected));
  }

  finish(nodeCount: number, directed: boolean): EdgeList {
    const { sources, targets, count } = this;
    return { nodeCount, directed, sources: sources.subarray(0, count), targets: targets.subarray(0, count) };
  }
}

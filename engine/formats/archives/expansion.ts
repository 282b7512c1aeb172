import { InputError } from '@/engine/core/errors';
import { type Job, stopIfCancelled } from '@/engine/core/job';

const MOST_GIB = 4;
/** Graphs shrink 3 to 50 times, and deflate's best is about 1,000. */
const HIGHEST_RATIO = 300;
/** Whatever the ratio, since a matrix of zeros shrinks as well as a bomb does. */
const FREE_BYTES = 2 ** 25;

/** Counts the bytes that really come out of one file, at every depth, so that no header is believed. */
export class Expansion {
  private produced = 0;
  private consumed = 0;

  constructor(
    private readonly file: { name: string; blob: Blob },
    private readonly job: Job,
  ) {}

  /** Counts compressed bytes, by how many of the outermost file's bytes they stand for. */
  consume(bytes: number): void {
    stopIfCancelled(this.job.signal);
    this.consumed += bytes;
    this.job.progress(Math.min(1, this.consumed / this.file.blob.size));
  }

  /** Gives a way back to the present counts, so that bytes which are unpacked twice count once. */
  mark(): () => void {
    const { produced, consumed } = this;
    return () => {
      this.produced = produced;
      this.consumed = consumed;
    };
  }

  produce(bytes: number): void {
    const { name } = this.file;
    this.produced += bytes;
    if (this.produced > MOST_GIB * 2 ** 30) {
      throw new InputError(`${name} unpacks to more than the ${MOST_GIB} GiB that Weft reads.`);
    }
    if (this.produced > FREE_BYTES + HIGHEST_RATIO * this.consumed) {
      throw new InputError(
        `${name} unpacks to more than ${HIGHEST_RATIO} times its size. If you trust it, unpack it yourself.`,
      );
    }
  }
}

/** Compressed bytes on their way out of a file. */
export interface Packed {
  name: string;
  blob: Blob;
  expansion: Expansion;
  /** How many of the outermost file's bytes each of these stands for. */
  density: number;
}

import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import type { Graph } from '@/engine/store/graph';
import type { Store } from '@/engine/store/store';
import type { ReadOptions } from './options';

export interface InputFile {
  name: string;
  blob: Blob;
  options: ReadOptions;
}

export interface LoadedGraph {
  graph: Graph;
  /** What was read and assumed, in short sentences: "Read as directed, since the file does not say." */
  notes: string[];
  /** What was skipped or changed. */
  warnings: string[];
}

/** Reads the files as one graph. */
export async function loadGraph(files: InputFile[], _store: Store, _job: Job): Promise<LoadedGraph> {
  throw new InputError(`${files[0].name} is in no format that Weft reads.`);
}

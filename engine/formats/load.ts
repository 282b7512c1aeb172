import { type Job, phase, stopIfCancelled } from '@/engine/core/job';
import type { Graph } from '@/engine/store/graph';
import type { Store } from '@/engine/store/store';
import { unwrap } from './archives/unwrap';
import { detectFormats } from './detect';
import { Sink } from './sink';
import { type InputFile, SourceFile } from './source-file';
import { planTables } from './tables/plan';
import { readTable } from './tables/read';

export type { InputFile };

export interface LoadedGraph {
  graph: Graph;
  /** What was read and assumed, in short sentences: "Read as directed, since the file does not say." */
  notes: string[];
  /** What was skipped or changed. */
  warnings: string[];
}

/** The share of the progress bar that reading takes, before assembly. */
const READING = 0.6;

async function readFiles(files: SourceFile[], sink: Sink, job: Job): Promise<void> {
  // Files advance the bar by their size, in whatever order they are read.
  const total = files.reduce((sum, file) => sum + file.blob.size, 0);
  const done = new Map<SourceFile, number>();
  const jobFor = (file: SourceFile): Job => ({
    signal: job.signal,
    progress(fraction) {
      done.set(file, Math.max(done.get(file) ?? 0, fraction * file.blob.size));
      job.progress([...done.values()].reduce((sum, bytes) => sum + bytes) / total);
    },
  });
  for (const { file, reader, companions } of detectFormats(files)) {
    await reader.read(file, { sink, job: jobFor(file), companions });
  }
  for (const [index, plan] of planTables(sink.tables).entries()) {
    const table = sink.tables[index];
    await readTable(table, plan, sink, jobFor(table.file));
  }
  for (const { name, guessedCodePage } of files) {
    if (guessedCodePage) {
      sink.warnings.push(
        `${name} is not UTF-8 and was read as ${guessedCodePage}. If letters look wrong, save it as UTF-8.`,
      );
    }
  }
}

/** Reads the files as one graph. A failure leaves no table behind. */
export async function loadGraph(inputs: InputFile[], store: Store, job: Job): Promise<LoadedGraph> {
  const sink = new Sink(store);
  const files = await Promise.all(
    (await unwrap(inputs, job, sink.notes)).map((input) => SourceFile.open(input)),
  );
  const directed = files.find(({ options }) => options.directed !== undefined)?.options.directed;
  const earlierTables = store.tableNames();
  try {
    await readFiles(files, sink, phase(job, 0, READING));
    const graph = await sink.toGraph(phase(job, READING, 1), directed);
    return { graph, notes: sink.notes, warnings: sink.warnings };
  } catch (error) {
    await store.keepOnly(earlierTables);
    // An interrupted query fails with an error of its own.
    stopIfCancelled(job.signal);
    throw error;
  }
}

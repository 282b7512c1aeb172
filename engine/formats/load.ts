import { type Job, phase, stopIfCancelled } from '@/engine/core/job';
import type { Graph } from '@/engine/store/graph';
import type { Store } from '@/engine/store/store';
import { unwrap } from './archives/unwrap';
import { detectFormats } from './detect';
import { type GraphOptions, Sink } from './sink';
import { type InputFile, SourceFile } from './source-file';
import { planTables } from './tables/plan';
import { readTable } from './tables/read';
import type { TablePlan } from './tables/table';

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
    await reader.read?.(file, { sink, job: jobFor(file), companions });
    sink.tables.push(...((await reader.tables?.(file, jobFor(file))) ?? []));
  }
  const { tables } = sink;
  const plans = planTables(tables, sink.hasGraph);
  sink.twoMode ??= tables.some((table) => table.twoMode);
  for (const [index, table] of tables.entries())
    await readTable(table, plans[index], sink, jobFor(table.file));
  sink.warnings.push(...files.flatMap((file) => file.warnings()), ...unusedColumnOptions(files, plans));
}

/** A choice of column that no table took would otherwise pass for obeyed. */
function unusedColumnOptions(files: readonly SourceFile[], plans: readonly TablePlan[]): string[] {
  const roles = { source: 'edges', target: 'edges', weight: 'edges', id: 'nodes' } as const;
  return (['source', 'target', 'weight', 'id'] as const)
    .filter(
      (name) => files.some(({ options }) => options[name]) && !plans.some(({ role }) => role === roles[name]),
    )
    .map((name) => `The choice of ${name} column was not used, since no file is a table of ${roles[name]}.`);
}

export async function openFiles(inputs: InputFile[], job: Job, notes: string[] = []): Promise<SourceFile[]> {
  return Promise.all((await unwrap(inputs, job, notes)).map((input) => SourceFile.open(input)));
}

/** Reads the files as one graph. A failure leaves no table behind. */
export async function loadGraph(
  inputs: InputFile[],
  store: Store,
  job: Job,
  mostEdges?: number,
): Promise<LoadedGraph> {
  const stated = <Name extends keyof GraphOptions>(name: Name) =>
    inputs.find(({ options }) => options[name] !== undefined)?.options[name];
  const options = { directed: stated('directed'), limit: stated('limit'), twoMode: stated('twoMode') };
  const sink = new Sink(store, options, mostEdges);
  const files = await openFiles(inputs, job, sink.notes);
  const earlierTables = store.tableNames();
  try {
    await readFiles(files, sink, phase(job, 0, READING));
    const graph = await sink.toGraph(phase(job, READING, 1));
    return { graph, notes: sink.notes, warnings: sink.warnings };
  } catch (error) {
    await store.keepOnly(earlierTables);
    // An interrupted query fails with an error of its own.
    stopIfCancelled(job.signal);
    throw error;
  }
}

/** Runs one recipe in an engine process, and keeps its results there. */
import { type Job, unwatched } from '@/engine/core/job';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import type { Analysis, Host } from '@/engine/recipe/runner';
import type { Side } from '@/engine/store/columns';
import { cellNames, readRows } from '@/engine/store/rows';
import { documentPieces, isDocument } from '@/node/documents';
import { type FinishedRun, finishedRun, type Pieces } from '@/node/finished-run';
import { runToEnd } from '@/node/run-to-end';
import type { EngineContext } from '@/server/engines/protocol';

export type Download = { withRows: boolean } | { file: string; clusters?: string };

/** Reading and each step count for an equal share of the progress. */
function analyse(host: Host, recipe: Recipe, { signal, progress }: Job): Promise<Analysis> {
  const { steps } = recipe;
  return runToEnd(host, recipe, {
    signal,
    onProgress: (stage, fraction = 0) =>
      progress((fraction + (stage === 'load' ? 0 : stage + 1)) / (steps.length + 1)),
    describeFailure: (index, error) => `Step ${index + 1} (${steps[index].op}) failed. ${error}`,
  });
}

function piecesOf(run: FinishedRun, download: Download): Pieces {
  if ('withRows' in download) return run.json(download.withRows);
  const { file, clusters } = download;
  return isDocument(file) ? documentPieces(run, file, {}, console.error) : run.file(file, clusters);
}

export function open({ host }: EngineContext) {
  // The routes ask for results only once `run` has succeeded.
  let analysis: Analysis;
  let finished: FinishedRun;
  const downloads = new Map<string, AsyncIterator<string | Uint8Array>>();
  return {
    async run({ recipe, folder }: { recipe: Recipe; folder: string }, job: Job): Promise<void> {
      const openInFolder = (source: Source) =>
        host.open(folder ? { ...source, name: `${folder}/${source.name}` } : source);
      analysis = await analyse({ ...host, open: openInFolder }, recipe, job);
      finished = finishedRun(recipe, analysis, {
        pool: host.pool,
        layingOut: unwatched,
        onLayoutFault: console.error,
      });
    },

    async page({ side, offset, limit }: { side: Side; offset: number; limit: number }) {
      const { graph } = analysis;
      const total = graph.count(side);
      const numbers = Array.from({ length: Math.min(limit, total - offset) }, (_, index) => offset + index);
      return { total, columns: cellNames(graph, side), rows: await readRows(graph, side, numbers) };
    },

    startDownload({ key, download }: { key: string; download: Download }): void {
      downloads.set(key, piecesOf(finished, download)[Symbol.asyncIterator]());
    },

    /** Nothing, after the last. */
    async nextPiece(key: string): Promise<string | Uint8Array | undefined> {
      return (await downloads.get(key)?.next())?.value;
    },

    endDownload(key: string): void {
      downloads.delete(key);
    },
  };
}

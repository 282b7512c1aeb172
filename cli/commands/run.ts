import { basename } from 'node:path';
import { UsageError } from '@/cli/errors';
import { gatherInputs, type RecipeOptions } from '@/cli/inputs/gather';
import { analysisPieces, isAnalysis } from '@/cli/out-analysis';
import { checkOutFile, pathsFor, writeOutFile } from '@/cli/out-file';
import { ProgressLine } from '@/cli/terminal/progress';
import { reportLines } from '@/cli/terminal/report-text';
import { plain, printLines, printPieces } from '@/cli/terminal/text';
import { InputError } from '@/engine/core/errors';
import { writerFor } from '@/engine/formats/write';
import { documentPieces, isDocument, type PictureFlags } from '@/node/documents';
import type { FinishedRun, Pieces } from '@/node/finished-run';

export interface RunOptions extends RecipeOptions, PictureFlags {
  out?: string[];
  clusters?: string;
  json?: boolean;
  rows?: boolean;
  threads?: number;
  browser?: boolean;
}

export async function run(sources: string[], options: RunOptions): Promise<void> {
  const { json = false, rows = false, threads, clusters } = options;
  const out = [...new Set(options.out?.flatMap(pathsFor))];
  if (rows && !json) throw new UsageError('--rows adds to the JSON report, so it needs --json.');
  if (
    clusters !== undefined &&
    !out.some((path) => !isDocument(path) && !isAnalysis(path) && writerFor(path).id === 'dot')
  ) {
    throw new UsageError('--clusters groups the nodes of a DOT file, so it needs --out with a .dot name.');
  }
  const pictureFlag = (['size', 'background', 'labels'] as const).find((flag) => options[flag] !== undefined);
  if (pictureFlag && !out.some(isDocument)) {
    throw new UsageError(
      `--${pictureFlag} is for a picture, so it needs --out with a .svg, .png or .html name.`,
    );
  }
  const inputs = await gatherInputs(sources, options);
  for (const path of out) await checkOutFile(path, inputs);
  const progress = new ProgressLine();

  let hasWarned = false;
  function onLayoutFault(fault: string): void {
    if (options.layout !== undefined) throw new InputError(`--layout cannot be used. ${fault}`);
    if (hasWarned) return;
    hasWarned = true;
    progress.clear();
    process.stderr.write(`${plain(`The layout is the automatic one instead. ${fault}`)}\n`);
  }

  function piecesFor(path: string, finished: FinishedRun): Pieces {
    if (isAnalysis(path)) return analysisPieces(inputs, path);
    return isDocument(path)
      ? documentPieces(finished, path, options, (warning) =>
          process.stderr.write(`Warning: ${plain(warning)}\n`),
        )
      : finished.file(basename(path), clusters);
  }

  async function use(finished: FinishedRun): Promise<void> {
    for (const path of out) {
      progress.show(`Writing ${path}`);
      await writeOutFile(path, piecesFor(path, finished));
    }
    progress.clear();
    if (json) await printPieces(finished.json(rows));
    else printLines([...reportLines(inputs.recipe, finished.report), ...out.map((path) => `Wrote ${path}.`)]);
  }

  const runOnHost = options.browser
    ? (await import('@/cli/browser/run-in-browser')).runInBrowser
    : (await import('@/cli/host/run-in-node')).runInNode;
  await runOnHost(inputs, { threads, progress, use, onLayoutFault }).finally(() => progress.clear());
}

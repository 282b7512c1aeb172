import { realpathSync } from 'node:fs';
import { UsageError } from '@/cli/errors';
import { checkOutFile, writeOutFile } from '@/cli/out-file';
import { sparkArguments } from '@/cli/spark/coverage';
import type { SparkFlags } from '@/cli/spark/flags';
import { SparkHome } from '@/cli/spark/home';
import { overviewBundle } from '@/cli/spark/overview';
import { exactly, localPath, placeOf } from '@/cli/spark/places';
import { type OnProgress, SparkSession } from '@/cli/spark/session';
import { gatherSparkInputs, type SparkInputs } from '@/cli/spark/sources';
import { ProgressLine } from '@/cli/terminal/progress';
import { reportLines } from '@/cli/terminal/report-text';
import { printLines, printPieces } from '@/cli/terminal/text';
import { InputError } from '@/engine/core/errors';
import { extensionOf, tableSide } from '@/engine/formats/format';
import { isBundleName } from '@/engine/recipe/bundle';
import { reportAsJson } from '@/engine/recipe/report';
import { SPARK_DRIVER } from '@/node/installed';
import type { RunOptions } from './run';

/** The place that a path leads to, through any symbolic links. */
function settled(place: string): string {
  try {
    return placeOf(realpathSync(localPath(place) as string));
  } catch {
    return place;
  }
}

async function checkOut(path: string, { recipe, patterns }: SparkInputs, sources: string[]): Promise<void> {
  const place = settled(placeOf(path));
  const read = [...patterns, ...sources.map((source) => exactly(settled(placeOf(source))))];
  if (read.some((pattern) => `${pattern}/`.startsWith(`${exactly(place)}/`))) {
    throw new InputError(`Cannot write ${path}: it is a source of this analysis. Choose another name.`);
  }
  if (isBundleName(path)) await checkOutFile(path, { recipe, files: new Map() });
  else if (extensionOf(path) !== 'parquet') {
    throw new UsageError(
      `Spark cannot write ${path}. End the name in .parquet, or in .weft for an overview.`,
    );
  }
}

export async function runOnSpark(sources: string[], options: RunOptions & SparkFlags): Promise<void> {
  const { json = false, rows = false, workDir } = options;
  const out = [...new Set(options.out?.map((path) => path.replace(/\/+$/, '')))];
  if (rows && !json) throw new UsageError('--rows adds to the JSON report, so it needs --json.');
  if (rows && workDir !== undefined && !localPath(placeOf(workDir))) {
    throw new UsageError('--rows needs a --work-dir that this machine has mounted. Use --out nodes.parquet.');
  }
  const inputs = await gatherSparkInputs(sources, options);
  const { recipe } = inputs;
  for (const step of recipe.steps) if (step.enabled) sparkArguments(step);
  for (const path of out) await checkOut(path, inputs, sources);
  const tables = out.filter((path) => !isBundleName(path));

  const progress = new ProgressLine();
  const onProgress: OnProgress = (stage, rounds) =>
    progress.show(rounds ? `${stage}, round ${rounds}` : stage);
  onProgress('Starting Spark');
  const session = await SparkSession.open(new SparkHome(SPARK_DRIVER), options).finally(() =>
    progress.clear(),
  );
  const askAbout = (path: string, method: string, more = {}) =>
    session.driver.ask(method, { path: settled(placeOf(path)), ...more }).catch((error) => {
      throw new InputError(`Cannot write ${path}: ${error.message.replace(/\.$/, '')}.`);
    });
  try {
    for (const path of tables) await askAbout(path, 'check_out');
    const run = await session.run(inputs, onProgress);
    for (const path of tables) {
      onProgress(`Writing ${path}`);
      await askAbout(path, 'write_parquet', { side: tableSide(path) });
    }
    progress.clear();
    if (json)
      await printPieces(reportAsJson(run.report, rows ? (side) => session.rowsAsJson(side) : undefined));
    for (const path of out.filter(isBundleName)) {
      await writeOutFile(path, overviewBundle(session, recipe, run, onProgress));
    }
    progress.clear();
    if (!json) printLines([...reportLines(recipe, run.report), ...out.map((path) => `Wrote ${path}.`)]);
  } finally {
    progress.clear();
    await session.driver.close();
  }
}

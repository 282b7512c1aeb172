import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { findCases } from '@/cli/check/cases';
import { checkCase } from '@/cli/check/check-case';
import { writePlainFile } from '@/cli/check/files';
import type { CheckOptions } from '@/cli/check/flags';
import { htmlReport } from '@/cli/check/html';
import { junitReport } from '@/cli/check/junit';
import { Replayer } from '@/cli/check/replayer';
import { type CaseResult, detailLines, hasFailed, tally } from '@/cli/check/result';
import { UsageError } from '@/cli/errors';
import { ProgressLine } from '@/cli/terminal/progress';
import { printLines } from '@/cli/terminal/text';
import { fileError } from '@/node/file-error';

/** The reports list more. */
const PRINTED_CHANGES = 5;

export async function check(paths: string[], options: CheckOptions): Promise<void> {
  const cases = await findCases(paths);
  if (cases.length === 0)
    throw new UsageError('That is a baseline. Name the recipe, bundle or file of links beside it.');
  await mkdir(options.out, { recursive: true }).catch((error) => {
    throw fileError('make the folder', options.out, error);
  });
  const progress = new ProgressLine();
  const replayer = new Replayer(options.timeout);
  const results: CaseResult[] = [];
  try {
    for (const item of cases) {
      progress.show(`Checking ${item.name}`, results.length / cases.length);
      const result = await checkCase(item, replayer, options);
      results.push(result);
      progress.clear();
      const details = detailLines(result, PRINTED_CHANGES).map((line) => `  ${line}`);
      printLines([`${result.status.padEnd(8)}  ${result.name}`, ...details]);
    }
  } finally {
    await replayer.close();
  }
  const [html, junit] = ['report.html', 'junit.xml'].map((name) => join(options.out, name));
  await writePlainFile(html, htmlReport(results));
  await writePlainFile(junit, junitReport(results));
  const advice = results.some(({ status }) => status === 'differs')
    ? ' If a change is meant, record it with --update.'
    : '';
  printLines(['', `${tally(results)}.${advice}`, `Wrote ${html} and ${junit}.`]);
  if (results.some(hasFailed)) process.exitCode = 1;
}

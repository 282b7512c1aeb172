import { mkdtempSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Pieces, RunSettings } from '@/cli/host/run';
import type { Inputs } from '@/cli/inputs/inputs';
import type { LocalFile } from '@/cli/inputs/local-file';
import { builtWebFolder } from '@/cli/installed';
import { InputError } from '@/engine/core/errors';
import { AUTOMATION_FILES_ID, type OutputRequest } from '@/engine/recipe/automation';
import type { Recipe } from '@/engine/recipe/recipe';
import type { Report } from '@/engine/recipe/report';
import { listen } from '@/server/listen';
import { launchChrome } from './launch';

/** Only catches a page that never starts. A run itself may take any time. */
const START_TIMEOUT_MS = 120_000;

/** The browser reads files from the disk, so bytes from a link or a pipe are put there first. */
async function pathOf({ path, blob }: LocalFile): Promise<string> {
  if (path !== undefined) return path;
  const folder = mkdtempSync(join(tmpdir(), 'weft-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  await writeFile(join(folder, 'source'), blob.stream());
  return join(folder, 'source');
}

async function runRecipe(page: Page, recipe: Recipe): Promise<Report> {
  // As JSON both ways: Playwright's own encoding is slow, and drops a key called __proto__.
  const result = await page.evaluate(
    async (text) => JSON.stringify(await window.weft?.run(JSON.parse(text))),
    JSON.stringify(recipe),
  );
  const { error, report } = JSON.parse(result);
  if (error !== undefined) throw new InputError(error);
  return report;
}

async function* output(page: Page, request: OutputRequest, settings: RunSettings): Pieces {
  const start = await page.evaluate((wanted) => window.weft?.begin(wanted), request);
  if (start?.layoutFault) settings.onLayoutFault(start.layoutFault);
  const next = () => page.evaluate(() => window.weft?.next());
  for (let piece = await next(); typeof piece === 'string'; piece = await next()) {
    yield Buffer.from(piece, 'base64');
  }
}

/** Playwright wraps what the page threw in its own words and a stack trace. */
function withoutWrapping(error: unknown): unknown {
  const [, cause] = /^(?:page|locator)\.\w+: (.*)/.exec((error as Error).message) ?? [];
  if (cause === undefined) return error;
  if (/crashed|has been closed/.test(cause)) {
    return new InputError('The browser stopped, perhaps for lack of memory. Try it without --browser.');
  }
  const [, sentence] = /^InputError: (.*)/.exec(cause) ?? [];
  return sentence === undefined ? new Error(cause) : new InputError(sentence);
}

/** Runs the recipe in the built web app, served on a port of its own. */
export async function runInBrowser({ recipe, files }: Inputs, settings: RunSettings): Promise<void> {
  const { threads, progress } = settings;
  const folder = builtWebFolder();
  progress.show('Starting the browser');
  const browser = await launchChrome();
  const server = await listen(folder, { port: 0 });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(START_TIMEOUT_MS);
    await page.goto(`${server.url}?automation${threads ? `&threads=${threads}` : ''}`);
    await page.waitForFunction(() => window.weft !== undefined);
    if (files.size > 0) {
      const paths = await Promise.all([...files.values()].map(pathOf));
      await page.locator(`#${AUTOMATION_FILES_ID}`).setInputFiles(paths);
    }
    progress.show('Running in the browser');
    await settings.use({
      report: await runRecipe(page, recipe),
      json: (rows) => output(page, { kind: 'report', rows }, settings),
      file: (name, clusterBy) => output(page, { kind: 'file', name, clusterBy }, settings),
      document: (request) => output(page, { kind: 'document', ...request }, settings),
    });
  } catch (error) {
    throw withoutWrapping(error);
  } finally {
    server.close();
    await browser.close();
  }
}

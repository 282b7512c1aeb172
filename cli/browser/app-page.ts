import { mkdtempSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import type { Inputs } from '@/cli/inputs/inputs';
import { InputError } from '@/engine/core/errors';
import {
  AUTOMATION_FILES_ID,
  AUTOMATION_PICTURE,
  type AutomationResult,
  type DrawnScene,
  type OutputRequest,
} from '@/engine/recipe/automation';
import type { StepTime, Trial } from '@/engine/recipe/trial';
import type { Pieces } from '@/node/finished-run';
import type { LocalFile } from '@/node/local-file';

export type Replay = Required<Omit<AutomationResult, 'error'>>;

let scratch: string | undefined;

/** The browser reads files from the disk, so bytes from a link or a pipe are put there first. */
async function pathOf({ path, blob }: LocalFile): Promise<string> {
  if (path !== undefined) return path;
  if (scratch === undefined) {
    const folder = mkdtempSync(join(tmpdir(), 'weft-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    scratch = folder;
  }
  const copy = join(scratch, crypto.randomUUID());
  await writeFile(copy, blob.stream());
  return copy;
}

/** A page of the web app, driven through `window.weft`. It runs any number of recipes, one after another. */
export class AppPage {
  constructor(private readonly page: Page) {}

  async run({ recipe, files }: Inputs): Promise<Replay> {
    const paths = await Promise.all([...files.values()].map(pathOf));
    await this.page.locator(`#${AUTOMATION_FILES_ID}`).setInputFiles(paths);
    // As JSON both ways: Playwright's own encoding is slow, and drops a key called __proto__.
    const result = await this.page.evaluate(
      async (text) => JSON.stringify(await window.weft?.run(JSON.parse(text))),
      JSON.stringify(recipe),
    );
    const { error, ...replay } = JSON.parse(result);
    if (error !== undefined) throw new InputError(error);
    return replay;
  }

  async timeStep(trial: Trial): Promise<StepTime> {
    const text = JSON.stringify(trial);
    return (await this.page.evaluate((given) => window.weft?.timeStep(JSON.parse(given)), text)) as StepTime;
  }

  async *output(request: OutputRequest, onLayoutFault?: (fault: string) => void): Pieces {
    const start = await this.page.evaluate((wanted) => window.weft?.begin(wanted), request);
    if (start?.layoutFault) onLayoutFault?.(start.layoutFault);
    const next = () => this.page.evaluate(() => window.weft?.next());
    for (let piece = await next(); typeof piece === 'string'; piece = await next()) {
      yield Buffer.from(piece, 'base64');
    }
  }

  /** Draws the last run, for as long as that takes. */
  async draw(): Promise<{ scene: DrawnScene; png: Buffer }> {
    const scene = await this.page.evaluate(async () => JSON.stringify(await window.weft?.draw()));
    const { id, width, height } = AUTOMATION_PICTURE;
    await this.page.locator(`#${id} [role=img][aria-busy=false]`).waitFor({ timeout: 0 });
    const png = await this.page.screenshot({
      clip: { x: 0, y: 0, width, height },
      caret: 'initial',
      timeout: 0,
    });
    return { scene: JSON.parse(scene), png };
  }
}

/** Playwright wraps what the page threw in its own words and a stack trace. */
export function withoutWrapping(error: unknown): unknown {
  const [, cause] = /^(?:page|locator)\.\w+: (.*)/.exec((error as Error).message) ?? [];
  if (cause === undefined) return error;
  if (/crashed|has been closed/.test(cause)) {
    return new InputError(
      'The browser stopped, perhaps for lack of memory. Without a browser, weft run can use more.',
    );
  }
  const [, sentence] = /^InputError: (.*)/.exec(cause) ?? [];
  return sentence === undefined ? new Error(cause) : new InputError(sentence);
}

import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import type { Page } from 'playwright-core';
import { processMemory } from '@/bench/process-memory';
import { launchChrome } from '@/cli/browser/launch';
import { COMMON_HEADERS } from '@/engine/hosting/headers';
import type { readBare } from './bare-page';
import { runCommand } from './command';

export interface Measure {
  ms: number;
  /** The part of that until the graph was open. */
  openMs?: number;
  /** Of resident memory. Only Linux tells it of a tab. */
  peakBytes?: number;
  nodeCount: number;
  edgeCount: number;
}

const PATIENCE_MS = 600_000;

function countsIn(text: string) {
  const count = (noun: string) => Number(new RegExp(`([\\d,]+) ${noun}`).exec(text)?.[1].replaceAll(',', ''));
  return { nodeCount: count('nodes'), edgeCount: count('edges') };
}

async function inFreshBrowser(measure: (page: Page) => Promise<Measure>): Promise<Measure> {
  const browser = await launchChrome();
  try {
    const page = await browser.newPage({ locale: 'en-GB', serviceWorkers: 'block' });
    page.setDefaultTimeout(PATIENCE_MS);
    return { ...(await measure(page)), peakBytes: await processMemory(browser, 'renderer', 'VmHWM') };
  } finally {
    await browser.close();
  }
}

export function inBareDuckDb(path: string, appUrl: string): Promise<Measure> {
  const bundling = ['bench/load/bare-page.ts', '--bundle', '--minify', '--global-name=bare'];
  const script = execFileSync('node_modules/.bin/esbuild', bundling, { encoding: 'utf8' });
  const folder = `${appUrl}duckdb/${readdirSync('dist/web/duckdb')[0]}`;
  return inFreshBrowser(async (page) => {
    const blank = { headers: COMMON_HEADERS, contentType: 'text/html', body: '<input type="file">' };
    await page.route(`${appUrl}bare`, (route) => route.fulfill(blank));
    await page.goto(`${appUrl}bare`);
    await page.addScriptTag({ content: script });
    await page.locator('input').setInputFiles(path);
    return page.locator('input').evaluate((input: HTMLInputElement, from) => {
      const { bare } = window as unknown as { bare: { readBare: typeof readBare } };
      return bare.readBare(from, input.files?.[0] as File);
    }, folder);
  });
}

/** As a user does it, with saving and drawing under way. A tiny file goes first, to wait out start-up. */
export function inWorkbench(path: string, appUrl: string): Promise<Measure> {
  return inFreshBrowser(async (page) => {
    const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
    const opened = (name: string) => page.getByRole('heading', { level: 1, name }).waitFor();
    await page.goto(appUrl);
    const [first] = await Promise.all([page.waitForEvent('filechooser'), button(/^Drop a file/).click()]);
    await first.setFiles({ name: 'warm-up.csv', mimeType: 'text/csv', buffer: Buffer.from('1,2\n2,3\n') });
    await opened('warm-up.csv');
    await button('Open').click();
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('menuitem', { name: 'Choose files' }).click(),
    ]);

    const started = performance.now();
    await chooser.setFiles(path);
    await opened(basename(path));
    const openMs = performance.now() - started;
    await button('Add a step').click();
    await page.getByRole('combobox', { name: 'Add a step' }).fill('PageRank');
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => {
      const column = document.querySelector('th[aria-label=pagerank]')?.ariaColIndex;
      return /\d/.test(document.querySelector(`tbody [aria-colindex="${column}"]`)?.textContent ?? '');
    });
    const ms = performance.now() - started;
    return { ms, openMs, ...countsIn(await page.getByRole('banner').innerText()) };
  });
}

/** The whole command, start-up included. */
export async function inCommand(path: string): Promise<Measure> {
  const started = performance.now();
  const { output, peakBytes } = runCommand(['run', path, '--step', 'pagerank']);
  return { ms: performance.now() - started, peakBytes, ...countsIn(output) };
}

import { basename } from 'node:path';
import type { Browser, Locator, Page } from 'playwright-core';
import { launchChrome } from '@/cli/browser/launch';

const PATIENCE_MS = 180_000;

/** The workbench as a user works it. */
export class Tab {
  constructor(
    readonly browser: Browser,
    readonly page: Page,
  ) {}

  button = (name: string | RegExp) => this.page.getByRole('button', { name, exact: true });

  step = (title: string) => this.page.getByRole('listitem', { name: title, exact: true }).last();

  showTab = (name: string) => this.page.getByRole('tab', { name }).click();

  async choose(file: Parameters<Locator['setInputFiles']>[0]): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    const drop = this.button(/^Drop a file/);
    await drop.or(this.button('Open')).first().waitFor();
    if (await drop.isVisible()) await drop.click();
    else {
      await this.button('Open').click();
      await this.page.getByRole('menuitem', { name: 'Choose files' }).click();
    }
    await (await chooser).setFiles(file);
  }

  opened = (name: string) => this.page.getByRole('heading', { level: 1, name }).waitFor();

  async open(path: string): Promise<void> {
    await this.choose(path);
    await this.opened(basename(path));
  }

  async addStep(title: string): Promise<Locator> {
    await this.button('Add a step').click();
    await this.page.getByRole('combobox', { name: 'Add a step' }).fill(title);
    await this.page.keyboard.press('Enter');
    return this.step(title);
  }

  async runStep(title: string): Promise<void> {
    await (await this.addStep(title)).getByRole('status', { name: 'Finding' }).waitFor();
  }

  /** Until the picture is there and nothing is busy. */
  async settled(): Promise<void> {
    await this.page.getByRole('img', { name: /^Picture of the graph/ }).waitFor();
    await this.page.waitForFunction(() => !document.querySelector('[aria-busy=true], [data-stops-layout]'));
  }

  /** Until the rows in view differ from what they were before `act`. */
  async changeRows(act: () => Promise<unknown>): Promise<void> {
    const rows = 'table[role=grid] tbody';
    await this.page.locator(`${rows} [data-cell]`).first().waitFor();
    const before = await this.page.locator(rows).textContent();
    await act();
    await this.page.waitForFunction(
      ([rows, before]) =>
        document.querySelector(`${rows} [data-cell]`) &&
        document.querySelector(`${rows}`)?.textContent !== before,
      [rows, before],
    );
  }

  sortBy = (column: string) =>
    this.changeRows(() => this.page.locator(`th[aria-label="${column}"] button`).first().click());

  /** To a share of the table's height. */
  scrollTo = (share: number) =>
    this.changeRows(() =>
      this.page.getByRole('grid').evaluate(({ parentElement: scroller }, share) => {
        scroller?.scrollTo({ top: share * scroller.scrollHeight });
      }, share),
    );
}

/** A fresh browser, in which a tiny file has waited out DuckDB's start-up. */
export async function inFreshTab<Result>(url: string, work: (tab: Tab) => Promise<Result>): Promise<Result> {
  const browser = await launchChrome();
  try {
    const page = await browser.newPage({ locale: 'en-GB', serviceWorkers: 'block' });
    page.setDefaultTimeout(PATIENCE_MS);
    const tab = new Tab(browser, page);
    await page.goto(url);
    await tab.choose({ name: 'warm-up.csv', mimeType: 'text/csv', buffer: Buffer.from('1,2\n2,3\n') });
    await tab.opened('warm-up.csv');
    return await work(tab);
  } finally {
    await browser.close();
  }
}

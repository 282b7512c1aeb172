import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { watchPolicy } from './policy';

/** The app as a user works it: by roles and labels only. */
export class Workbench {
  constructor(page) {
    this.page = page;
    this.picture = page.getByRole('img', { name: /^Picture of the graph/ });
    this.details = page.getByRole('complementary', { name: 'Details' });
    this.dialog = page.getByRole('dialog');
    this.notices = page.getByRole('region', { name: 'Notices' });
    this.status = page.getByRole('contentinfo');
    this.rows = page.locator('tbody tr:not(aside *)');
  }

  button = (name) => this.page.getByRole('button', { name, exact: typeof name === 'string' });

  step = (title) => this.page.getByRole('listitem', { name: title, exact: true }).last();

  async choose(button, name, content) {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button(button).click();
    if (button === 'Open') await this.page.getByRole('menuitem', { name: 'Choose files' }).click();
    await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  }

  async open(name, content) {
    await this.choose((await this.status.isVisible()) ? 'Open' : /^Drop a file/, name, content);
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(name);
  }

  async drop(name, content) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], name));
        return transfer;
      },
      [name, content],
    );
    await this.page.dispatchEvent('body', 'drop', { dataTransfer });
  }

  async fill(form, values) {
    for (const [label, value] of Object.entries(values)) {
      const control = form.getByLabel(label, { exact: true });
      await control.waitFor({ state: 'attached' });
      if (!(await control.isVisible())) await form.getByText('More options').click();
      if (await control.evaluate((element) => element.tagName === 'SELECT')) {
        await control.selectOption({ label: value });
      } else {
        await control.fill(String(value));
        await control.press('Enter');
      }
    }
  }

  async readAgain(values) {
    await this.button('Change how it is read…').click();
    await this.fill(this.dialog, values);
    await this.button('Read again').click();
  }

  async generate(title, values = {}) {
    await this.button(new RegExp(`^${title}`)).click();
    await this.fill(this.page.getByRole('dialog'), values);
    await this.button('Generate').click();
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(title);
  }

  async addStep(title, values = {}) {
    await this.button('Add a step').click();
    await this.page.getByRole('combobox', { name: 'Add a step' }).fill(title);
    await this.page.keyboard.press('Enter');
    await expect(this.step(title)).toHaveAttribute('aria-busy', 'false');
    await this.fill(this.step(title), values);
    return this.step(title);
  }

  async act(title, action) {
    await this.step(title)
      .getByRole('button', { name: `Actions for ${title}` })
      .click();
    await this.page.getByRole('menuitem', { name: action }).click();
  }

  async settled() {
    await expect(this.picture).toBeVisible();
    await expect(this.page.locator('[aria-busy=true]')).toHaveCount(0);
  }

  /** Fills in the open Export dialog, and gives the bytes that it saves. */
  async download(values = {}) {
    const download = this.page.waitForEvent('download');
    await this.fill(this.dialog, values);
    await this.dialog.getByRole('button', { name: 'Download' }).click();
    await expect(this.dialog).toBeHidden();
    return readFile(await (await download).path());
  }

  /** `choice` is like "Nodes as CSV" or "Graph as DOT". */
  async export(choice, values = {}) {
    const [rows, format] = choice.split(' as ');
    await this.settled();
    await this.button('Export').click();
    await this.dialog.getByRole('radio', { name: 'Data', exact: true }).click();
    await this.dialog.getByRole('radio', { name: new RegExp(`^${format}`) }).click();
    if (rows !== 'Graph') await this.dialog.getByRole('radio', { name: rows, exact: true }).click();
    return String(await this.download(values));
  }

  /** An exported table whose cells need no quotes, as an object per row. */
  async exportTable(choice) {
    const lines = (await this.export(choice)).trim().split(/\r?\n/);
    const [names, ...rows] = lines.map((line) => line.split(','));
    return rows.map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index]])));
  }

  async share() {
    await this.button('Share').click();
    return this.page.getByRole('textbox', { name: 'Link' }).inputValue();
  }

  /** The graph alone, without the legend and buttons over it. */
  screenshot() {
    return this.picture.screenshot({ style: '[data-covers-graph] { opacity: 0 }' });
  }

  /** How many pixels of the picture have each colour that the legend shows. */
  async pixelsPerLegendColor() {
    return (await this.patchPerLegendColor()).map(({ count }) => count);
  }

  /** The count of those pixels, and their middle. */
  async patchPerLegendColor() {
    return this.page.evaluate(
      async (base64) => {
        const image = new Image();
        image.src = `data:image/png;base64,${base64}`;
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        const { data } = context.getImageData(0, 0, image.width, image.height);
        const swatches = document.querySelectorAll('[data-covers-graph] [style*=background]');
        return Array.from(swatches, (swatch) => {
          const color = getComputedStyle(swatch).backgroundColor.match(/\d+/g).map(Number);
          // WebGL rounds colours its own way.
          const matchesAt = (at) => color.every((part, channel) => Math.abs(data[at + channel] - part) <= 3);
          let [count, x, y] = [0, 0, 0];
          for (let pixel = 0; pixel < data.length / 4; pixel++) {
            if (!matchesAt(4 * pixel)) continue;
            count++;
            x += pixel % image.width;
            y += Math.floor(pixel / image.width);
          }
          return { count, middle: { x: x / count, y: y / count } };
        });
      },
      (await this.screenshot()).toString('base64'),
    );
  }
}

async function prepare(context, serviceWorkers, violations) {
  await watchPolicy(context, violations);
  // Playwright only ignores a registration, so the page would still put DuckDB aside for it.
  if (serviceWorkers === 'block') await context.addInitScript('delete Navigator.prototype.serviceWorker');
}

/** Every test also shows that the page threw nothing and asked no other origin for anything. */
export const test = base.extend({
  /** What the Content-Security-Policy refused. A test that provokes a refusal takes it off this list. */
  violations: [
    async ({ context, serviceWorkers }, use) => {
      const violations = [];
      await prepare(context, serviceWorkers, violations);
      await use(violations);
      expect(violations).toEqual([]);
    },
    { auto: true },
  ],

  app: async ({ page, context, baseURL }, use) => {
    const requests = [];
    const errors = [];
    context.on('request', (request) => requests.push(request.url()));
    page.on('pageerror', (error) => errors.push(error.message));
    const app = new Workbench(page);
    await use(app);
    // A worker's worker fetches this, so workers' requests are among those seen.
    expect(requests.some((url) => url.endsWith('duckdb-eh.wasm'))).toBe(true);
    const allowed = [new URL(baseURL).origin, app.allowedOrigin];
    const foreign = requests.filter(
      (url) => !url.startsWith('data:') && !allowed.includes(new URL(url).origin),
    );
    expect(foreign).toEqual([]);
    expect(errors.filter((message) => message !== app.expectedError)).toEqual([]);
  },

  /** Opens a link in a browser profile that has seen nothing yet. */
  openFresh: async ({ browser, contextOptions, viewport, serviceWorkers, violations }, use) => {
    let context: Awaited<ReturnType<typeof browser.newContext>>;
    await use(async (link) => {
      await context?.close();
      context = await browser.newContext({ ...contextOptions, viewport });
      await prepare(context, serviceWorkers, violations);
      const page = await context.newPage();
      await page.goto(link);
      return new Workbench(page);
    });
    await context?.close();
  },
});

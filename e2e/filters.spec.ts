import { expect } from '@playwright/test';
import { Random } from '@/engine/core/random';
import { test } from './support/workbench';

const range = (length) => [...Array(length).keys()];

async function addFilter(app, column) {
  await app.page.getByRole('tab', { name: 'Filter' }).click();
  await app.button('Add a filter').click();
  await app.page.getByRole('combobox', { name: 'Add a filter' }).fill(column);
  await app.page.keyboard.press('Enter');
  return app.details.getByRole('listitem', { name: `Filter on ${column}` });
}

/** From one share of a histogram's width to another. */
async function dragAcross(page, histogram, from, to) {
  const { x, y, width, height } = await histogram.boundingBox();
  await page.mouse.move(x + from * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + to * width, y + height / 2, { steps: 4 });
  await page.mouse.up();
}

/** Flights between all of nine airports but the first two. Those abroad offer short cuts. */
function flights() {
  const random = new Random(3);
  const nodes = range(9).map((id) => ({
    id,
    code: `AP${id}`,
    country: id < 6 ? 'FR' : 'DE',
    lat: 44 + 8 * random.fraction(),
    lon: id,
  }));
  const links = nodes.flatMap(({ id: target }) =>
    range(target).map((source) => ({
      source,
      target,
      dist: Math.round((target < 6 ? 100 : 10) * (1 + 3 * random.fraction())),
    })),
  );
  return { directed: false, nodes, links: links.slice(1) };
}

/** The length of every path without a repeated node, by brute force. */
function pathLengths(links, from, to, seen = [from]) {
  if (from === to) return [0];
  return links.flatMap(({ source, target, dist }) => {
    const next = from === source ? target : source;
    if (![source, target].includes(from) || seen.includes(next)) return [];
    return pathLengths(links, next, to, [...seen, next]).map((rest) => rest + dist);
  });
}

test('the three best routes within one country, on a map and styled', async ({ app, page }) => {
  const graph = flights();
  const legend = page.getByRole('region', { name: 'Legend' });
  await page.goto('/');
  await app.open('flights.json', JSON.stringify(graph));

  await test.step('lay it out geographically', async () => {
    await app.button(/^Layout:/).click();
    await app.fill(page.getByRole('dialog', { name: 'Layout settings' }), { Layout: 'Geographic' });
    await page.keyboard.press('Escape');
    await expect(app.button(/^Layout:/)).toHaveText('Layout: Geographic');
  });

  await test.step('style it, isolate a group from the legend, and undo that', async () => {
    await page.getByRole('tab', { name: 'Style' }).click();
    await app.fill(app.details, { Colour: 'country', Palette: 'Tol vibrant', Width: 'dist' });
    await expect(legend).toContainText(`${Math.max(...graph.links.map(({ dist }) => dist))}`);
    const germany = legend.getByRole('button', { name: 'DE' });
    await expect(germany.locator('span').first()).toHaveCSS('background-color', 'rgb(0, 119, 187)');
    await germany.click();
    await expect(germany).toHaveAttribute('aria-pressed', 'true');
    await app.button('Undo').click();
    await expect(germany).toHaveAttribute('aria-pressed', 'false');
  });

  const country = await addFilter(app, 'country');
  await test.step('keep one country, and find the routes', async () => {
    await country.getByRole('checkbox', { name: 'FR 6' }).check();
    await expect(country).toContainText('Kept 6 of 9 nodes and 14 of 35 edges');
    await expect(country.getByRole('checkbox', { name: 'DE 3' })).not.toBeChecked();
    const card = await app.addStep('Shortest path', {
      From: 'AP0',
      To: 'AP1',
      Paths: 3,
      'Edge length': 'dist',
    });
    const inFrance = graph.links.filter(({ target }) => target < 6);
    const best = pathLengths(inFrance, 0, 1).sort((a, b) => a - b);
    await expect(card).toContainText(new RegExp(`Length ${best[0]}: AP0 → .* → AP1, and 2 other paths`));
    await page.getByRole('tab', { name: 'Result' }).click();
    await expect(app.rows).toContainText(best.slice(0, 3).map(String));
  });

  await test.step('a pattern and SQL narrow it further, and each can be taken back', async () => {
    await country.getByRole('switch').click();
    const code = await addFilter(app, 'code');
    // Undo in a text field is the field's own, and would otherwise take this filter away.
    await code.getByRole('searchbox').press('ControlOrMeta+z');
    await code.getByRole('radio', { name: 'Text' }).click();
    await code.getByRole('checkbox', { name: 'Regular expression' }).check();
    // An input method's Enter only chooses characters.
    await code.getByLabel('Contains').fill('AP1');
    await code.getByLabel('Contains').dispatchEvent('keydown', { key: 'Enter', isComposing: true });
    await expect(code.getByRole('button', { name: 'Clear' })).toBeDisabled();
    await app.fill(code, { Contains: '[0-3' });
    await expect(code.getByRole('alert')).toContainText('is not a regular expression');
    await app.fill(code, { Contains: '^ap[0-38]$' });
    await expect(code).toContainText('Kept 5 of 9 nodes');
    await code.getByRole('button', { name: 'Remove this filter' }).click();
    await addFilter(app, 'SQL on edges');
    const condition = app.details.getByLabel('Keep edges where');
    await expect(condition).toBeFocused();
    await condition.pressSequentially('di');
    await page.getByRole('option', { name: /^dist.*edges/ }).click();
    await condition.pressSequentially(' < 100');
    await condition.press('Enter');
    await expect(app.details).toContainText('Kept 9 nodes and 21 of 35 edges');
  });
});

test('measures follow a brush through time', async ({ app, page }) => {
  // On each of ten days, another sender writes to one more person than the day before.
  const messages = range(10).flatMap((day) =>
    range(day + 2).map((to) => `s${day + 1} r${to} ${Date.UTC(2004, 4, day + 1, 12 * (to % 2)) / 1000}`),
  );
  const timeline = page.getByRole('region', { name: 'Timeline' });
  const shown = timeline.getByRole('status', { name: 'Time range' });
  await page.goto('/');
  await app.open('messages.txt', messages.join('\n'));
  const degree = await app.addStep('Degree');
  await expect(degree).toContainText('Highest: s10');

  await test.step('a drag adds a filter before the measure, as one undo entry', async () => {
    await dragAcross(page, timeline.getByRole('group'), 0.23, 0.5);
    await expect(shown).toHaveText(/^3 May 2004.* to 5 May 2004/);
    await expect(degree).toContainText('Highest: s5');
    await app.button('Undo').click();
    await expect(app.step('Filter')).toBeHidden();
    await expect(degree).toContainText('Highest: s10');
    await app.button('Redo').click();
  });

  await test.step('typed dates keep whole days, with or without the nodes that fall silent', async () => {
    await page.getByRole('tab', { name: 'Filter' }).click();
    const filter = app.details.getByRole('listitem', { name: 'Filter on time' });
    await expect(filter).toContainText('Step 1. Degree follows it.');
    await app.fill(filter, { From: '2004-05-08', To: '2004-05-09' });
    await expect(filter).toContainText('Kept 12 of 21 nodes and 19 of 65 edges');
    await timeline.getByRole('checkbox', { name: 'Drop nodes with no edge' }).uncheck();
    await expect(filter).toContainText('Kept 21 nodes and 19 of 65 edges');
    await expect(degree).toContainText('Highest: s9');
  });

  await test.step('Play runs to the end without blanking the picture, and one Undo takes it back', async () => {
    await app.settled();
    const watch = await app.picture.evaluateHandle((picture) => {
      const labels = [];
      new MutationObserver(() => labels.push(picture.ariaLabel)).observe(picture, {
        attributeFilter: ['aria-label'],
      });
      return labels;
    });
    await app.button('Play').click();
    await expect(shown).toHaveText(/to 10 May 2004, 12:59/);
    await expect(app.button('Play')).toBeVisible();
    await expect(degree).toContainText('Highest: s10');
    await app.settled();
    const labels = await watch.jsonValue();
    expect(labels.length).toBeGreaterThan(0);
    for (const label of labels) expect(label).toMatch(/Showing all 21 nodes and [12]\d edges/);
    await app.button('Undo').click();
    await expect(shown).toHaveText('8 May 2004 to 9 May 2004');
  });

  await test.step('the keyboard moves an end', async () => {
    await timeline.getByRole('slider', { name: /^End/ }).press('Home');
    await expect(degree).toContainText('Highest: s8');
  });
});

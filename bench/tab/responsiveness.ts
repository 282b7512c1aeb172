import { markdownTable, milliseconds } from '@/bench/markdown';
import type { Tab } from './driver';
import { traced } from './tasks';

type Actions = Record<string, () => Promise<unknown>>;

async function timeActions(tab: Tab, actions: Actions): Promise<string> {
  const rows = [];
  for (const [name, act] of Object.entries(actions)) {
    const { ms, otherMs, otherCpuMs, drawingMs } = await traced(tab, act);
    rows.push([name, ...[ms, otherMs, otherCpuMs, drawingMs].map(milliseconds)]);
  }
  return markdownTable(['Action', 'Took', 'Longest task', 'On a core', 'Longest drawing'], rows);
}

async function restyle(tab: Tab, column: string): Promise<void> {
  await tab.showTab('Style');
  await tab.page.getByLabel('Colour', { exact: true }).selectOption({ label: column });
  await tab.page.locator('[data-covers-graph] [style*=gradient]').first().waitFor();
  await tab.settled();
  await tab.showTab('Inspect');
}

async function scrollThrough(tab: Tab): Promise<void> {
  for (const share of [0.001, 0.3, 0.6, 1]) await tab.scrollTo(share);
}

/** Opens a graph that is too big to draw, ranks it and looks around. */
export function explore(tab: Tab, path: string): Promise<string> {
  const { page } = tab;
  const says = (text: RegExp) => page.getByRole('contentinfo').getByText(text).waitFor();
  let id = '';
  return timeActions(tab, {
    Open: () => tab.open(path),
    PageRank: () => tab.runStep('PageRank'),
    'Sort the nodes': () => tab.sortBy('pagerank'),
    'Scroll the nodes': () => scrollThrough(tab),
    'Wait for the overview': async () => {
      await says(/ as [\d,]+ groups/);
      await tab.settled();
    },
    Restyle: () => restyle(tab, 'PageRank'),
    Search: async () => {
      // The last row has the highest rank, and so makes the most work.
      id = await page.locator('table[role=grid] tbody [aria-colindex="1"]').last().innerText();
      await page.keyboard.press('Control+k');
      await page.getByRole('dialog').getByRole('combobox').fill(id);
      await page.getByRole('option', { name: id, exact: true }).click();
    },
    Inspect: () =>
      page.getByRole('complementary', { name: 'Details' }).getByRole('heading', { name: id }).waitFor(),
    Neighbourhood: async () => {
      await says(/1 chosen node/);
      await tab.settled();
    },
    'Sort the edges': async () => {
      await tab.showTab('Edges');
      await tab.sortBy('target');
    },
    'Scroll the edges': () => scrollThrough(tab),
  });
}

/** Opens a graph whose every node is laid out and drawn. */
export function layOut(tab: Tab, path: string): Promise<string> {
  return timeActions(tab, {
    'Open and lay out': async () => {
      await tab.open(path);
      await tab.settled();
    },
    PageRank: async () => {
      await tab.runStep('PageRank');
      await tab.settled();
    },
    Restyle: () => restyle(tab, 'PageRank'),
  });
}

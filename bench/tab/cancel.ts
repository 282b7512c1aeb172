import type { Locator } from 'playwright-core';
import { markdownTable, milliseconds } from '@/bench/markdown';
import type { Tab } from './driver';

const WALKS = `SELECT count(*) FROM edges a JOIN edges b ON a.target = b.source
  JOIN edges c ON b.target = c.source JOIN edges d ON c.target = d.source`;
const NEXT = 'Degree';

/** What sets each step going, once it is added. */
const SLOW_STEPS: Record<string, (card: Locator) => Promise<void>> = {
  Betweenness: (card) => card.getByRole('button', { name: 'Run anyway' }).click(),
  'Leiden communities': async () => {},
  'SQL query': async (card) => {
    await card.locator('textarea').fill(WALKS);
    await card.locator('textarea').press('Enter');
  },
};

/** Clicks, and gives the times until the frames in which the button has gone and no step waits its turn. */
function timeCancel(within: Locator) {
  return within.getByRole('button', { name: 'Cancel' }).evaluate(async (button: HTMLElement) => {
    const started = performance.now();
    async function until(holds: () => boolean) {
      do await new Promise(requestAnimationFrame);
      while (!holds());
      return performance.now() - started;
    }
    button.click();
    const stoppedMs = await until(() => !button.isConnected || button.textContent !== 'Cancel');
    const nextMs = await until(() => !document.body.textContent?.includes('Waiting its turn'));
    return [stoppedMs, nextMs];
  });
}

async function cancelLoad(tab: Tab, path: string): Promise<number[]> {
  const notices = tab.page.getByRole('region', { name: 'Notices' });
  await tab.choose(path);
  await notices.locator('[aria-valuenow]').waitFor();
  const started = performance.now();
  const [stoppedMs] = await timeCancel(notices);
  await tab.runStep(NEXT);
  const nextMs = performance.now() - started;
  await tab.opened('warm-up.csv');
  return [stoppedMs, nextMs];
}

/** The page shows a step as stopped by itself. Only the step behind it proves that the work has ended. */
export async function cancel(tab: Tab, path: string): Promise<string> {
  await tab.settled();
  const rows = [['Reading the file', ...(await cancelLoad(tab, path)).map(milliseconds)]];
  await tab.open(path);
  await tab.settled();
  for (const [title, start] of Object.entries(SLOW_STEPS)) {
    const card = await tab.addStep(title);
    await start(card);
    await card.getByRole('progressbar').waitFor();
    const next = await tab.addStep(NEXT);
    await next.getByText('Waiting its turn').waitFor();
    rows.push([title, ...(await timeCancel(card)).map(milliseconds)]);
    await next.getByRole('status', { name: 'Finding' }).waitFor();
  }
  return markdownTable(['Cancelled', 'Shown as stopped', 'Next step under way'], rows);
}

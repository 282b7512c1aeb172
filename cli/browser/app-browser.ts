import { AUTOMATION_FILES_ID } from '@/engine/recipe/automation';
import { builtWebFolder } from '@/node/installed';
import { listen } from '@/server/listen';
import { AppPage } from './app-page';
import { launchChrome } from './launch';

/** Only catches a page that never starts. A run itself may take any time. */
const START_TIMEOUT_MS = 120_000;

export interface AppBrowser {
  openPage(threads?: number): Promise<AppPage>;
  close(): Promise<void>;
}

/** A browser, and the built web app served to it on a port of its own. */
export async function startAppBrowser(): Promise<AppBrowser> {
  const folder = builtWebFolder();
  const browser = await launchChrome();
  const server = await listen(folder, { port: 0 });
  return {
    async openPage(threads) {
      const page = await browser.newPage({ colorScheme: 'light', reducedMotion: 'reduce' });
      page.setDefaultTimeout(START_TIMEOUT_MS);
      await page.goto(`${server.url}?automation${threads ? `&threads=${threads}` : ''}`);
      await page.locator(`#${AUTOMATION_FILES_ID}`).waitFor({ state: 'attached' });
      return new AppPage(page);
    },
    close() {
      server.close();
      return browser.close();
    },
  };
}

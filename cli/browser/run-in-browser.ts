import type { RunSettings } from '@/cli/host/run';
import type { Inputs } from '@/cli/inputs/inputs';
import { startAppBrowser } from './app-browser';
import { withoutWrapping } from './app-page';

/** Runs the recipe in the built web app. */
export async function runInBrowser(inputs: Inputs, settings: RunSettings): Promise<void> {
  const { threads, progress, onLayoutFault } = settings;
  progress.show('Starting the browser');
  const browser = await startAppBrowser();
  try {
    const page = await browser.openPage(threads);
    progress.show('Running in the browser');
    await settings.use({
      report: (await page.run(inputs)).report,
      json: (rows) => page.output({ kind: 'report', rows }),
      file: (name, clusterBy) => page.output({ kind: 'file', name, clusterBy }, onLayoutFault),
      document: (request) => page.output({ kind: 'document', ...request }, onLayoutFault),
    });
  } catch (error) {
    throw withoutWrapping(error);
  } finally {
    await browser.close();
  }
}

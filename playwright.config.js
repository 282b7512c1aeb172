import { chromium, defineConfig } from '@playwright/test';
import { CHROME_FLAGS } from './cli/browser/chrome-flags.js';
import { findChrome } from './cli/browser/find-chrome.js';

const port = process.env.WEFT_TEST_PORT ?? '4780';
const baseURL = `http://127.0.0.1:${port}/`;

// The tests drive the production build, so run `npm run build` first, as `npm test` does.
export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Generous, because they only catch a hang: no test here is about speed.
  timeout: 300_000,
  expect: { timeout: 60_000 },
  use: {
    baseURL,
    viewport: { width: 1440, height: 900 },
    // Only the tests of hosting pay for storing the app.
    serviceWorkers: 'block',
    // Without a graphics card, the frames of each hover's transition are costly. canvas.spec.ts has motion.
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findChrome(chromium),
      // A test's page is gone before optimising DuckDB's code could repay its cost.
      args: [...CHROME_FLAGS, '--js-flags=--liftoff-only --wasm-lazy-validation'],
    },
  },
  webServer: { command: `node dist/cli/weft.js serve --port ${port}`, url: baseURL },
});

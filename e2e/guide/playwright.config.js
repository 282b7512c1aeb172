import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config.js';

// `npm run pictures` remakes docs/images. The tests leave these files out, since they are not named as specs.
export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: '*.pictures.ts',
  use: { ...tests.use, viewport: { width: 1280, height: 800 } },
  webServer: { ...tests.webServer, cwd: '../..' },
});

// Installs and builds, then runs the unit tests and the browser tests.
import { ensureChrome } from './lib/chrome.js';
import { binOf, runNode } from './lib/project.js';

runNode(['scripts/build.js']);
await ensureChrome();
runNode([binOf('vitest'), 'run']);
runNode([binOf('@playwright/test', 'playwright'), 'test']);

import { findChrome } from '../../cli/browser/find-chrome.js';
import { binOf, runNode } from './project.js';
import { installOnDebian, isRoot } from './system.js';

/** Installs Chromium, unless it or Chrome is there. */
export async function ensureChrome() {
  const { chromium } = await import('playwright-core');
  if (findChrome(chromium)) return;
  console.error('Installing Chromium for the browser tests…');
  if (installOnDebian(['chromium', 'fonts-liberation'])) return;
  runNode([
    binOf('playwright-core'),
    'install',
    '--no-shell',
    ...(isRoot ? ['--with-deps'] : []),
    'chromium',
  ]);
}

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findChrome } from '../../cli/browser/find-chrome.js';
import { binOf, run, runNode } from './project.js';

const isDebian = () =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** Installs Chromium, unless it or Chrome is there. */
export async function ensureChrome() {
  const { chromium } = await import('playwright-core');
  if (findChrome(chromium)) return;
  console.error('Installing Chromium for the browser tests…');
  const isRoot = process.getuid?.() === 0;
  if (isRoot && isDebian()) {
    // One unreachable source fails the update, though Chromium may still install.
    spawnSync('apt-get', ['update'], { stdio: 'inherit' });
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium', 'fonts-liberation'], { env });
  } else {
    runNode([
      binOf('playwright-core'),
      'install',
      '--no-shell',
      ...(isRoot ? ['--with-deps'] : []),
      'chromium',
    ]);
  }
}

// Plain JavaScript, because the test scripts and the Playwright configuration load it unbundled.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

const COMMANDS = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser', 'chrome'];

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const extension = process.platform === 'win32' ? '.exe' : '';
  return COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command + extension)));
}

function usualPlaces() {
  if (process.platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      ['Google Chrome', 'Chromium'].map((app) => join(folder, `${app}.app/Contents/MacOS`, app)),
    );
  }
  if (process.platform === 'win32') {
    const folders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
      (name) => process.env[name] ?? [],
    );
    return ['Google/Chrome', 'Chromium'].flatMap((app) =>
      folders.map((folder) => join(folder, app, 'Application/chrome.exe')),
    );
  }
  return ['/opt/google/chrome/chrome', '/usr/bin/chromium', '/snap/bin/chromium'];
}

/**
 * The path of Chrome or Chromium, if there is one. CHROME_PATH is taken at its word.
 * @param {import('playwright-core').BrowserType} chromium
 */
export function findChrome(chromium) {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  return [...onPath(), ...usualPlaces(), chromium.executablePath()].find((path) => existsSync(path));
}

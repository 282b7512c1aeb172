import { existsSync } from 'node:fs';
import { type Browser, chromium } from 'playwright-core';
import { InputError } from '@/engine/core/errors';
import { CHROME_FLAGS } from './chrome-flags.js';
import { findChrome } from './find-chrome.js';

export async function launchChrome(): Promise<Browser> {
  const executablePath = findChrome(chromium);
  if (executablePath === undefined) {
    throw new InputError('This needs Chrome or Chromium. Install one, or set CHROME_PATH to where it is.');
  }
  if (!existsSync(executablePath)) {
    throw new InputError(`CHROME_PATH is ${executablePath}, and there is no such file.`);
  }
  try {
    // The command handles signals itself, and Playwright's exit listener then ends the browser.
    return await chromium.launch({
      executablePath,
      args: CHROME_FLAGS,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (error) {
    const [cause] = (error as Error).message.replace('browserType.launch: ', '').split('\n');
    throw new InputError(`The browser at ${executablePath} did not start: ${cause}.`);
  }
}

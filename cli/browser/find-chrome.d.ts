import type { BrowserType } from 'playwright-core';

export function findChrome(chromium: BrowserType): string | undefined;

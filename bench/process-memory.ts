import { existsSync, readFileSync } from 'node:fs';
import type { Browser } from 'playwright-core';

/**
 * The resident bytes of the largest process of a type: now, or at its peak (`VmHWM`). Only Linux tells.
 * A tab's workers all live in its renderer.
 */
export async function processMemory(
  browser: Browser,
  processType: 'renderer' | 'GPU',
  field: 'VmRSS' | 'VmHWM',
): Promise<number | undefined> {
  if (!existsSync('/proc')) return undefined;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const kilobytes = processInfo
    .filter(({ type }) => type === processType)
    .map(({ id }) => new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]);
  return 1024 * Math.max(0, ...kilobytes.map(Number));
}

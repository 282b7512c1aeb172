import { readFileSync } from 'node:fs';

/** Resident bytes. Where Linux tells them apart, the code that all engine processes share is left out. */
export function ownMemory(): number {
  try {
    const kilobytes = /^RssAnon:\s*(\d+)/m.exec(readFileSync('/proc/self/status', 'latin1'))?.[1];
    if (kilobytes) return Number(kilobytes) * 1024;
  } catch {
    // Other systems have no such file.
  }
  return process.memoryUsage.rss();
}

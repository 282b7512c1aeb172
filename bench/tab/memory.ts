import type { CDPSession } from 'playwright-core';
import { markdownTable } from '@/bench/markdown';
import { processMemory } from '@/bench/process-memory';
import type { Tab } from './driver';

const REPORT_EVERY = 5;

interface HeapUsage {
  usedSize: number;
  backingStorageSize: number;
}

/** Playwright has no protocol session for a worker, so messages go through the browser's. */
async function collect(browser: CDPSession, targetId: string): Promise<HeapUsage> {
  const { sessionId } = await browser.send('Target.attachToTarget', { targetId, flatten: false });
  async function ask(method: string): Promise<HeapUsage> {
    const reply = new Promise<{ result: HeapUsage; error?: { message: string } }>((resolve) => {
      browser.on('Target.receivedMessageFromTarget', function listener({ message }) {
        const parsed = JSON.parse(message);
        // Events come this way too, without an id.
        if (parsed.id === undefined) return;
        browser.off('Target.receivedMessageFromTarget', listener);
        resolve(parsed);
      });
    });
    await browser.send('Target.sendMessageToTarget', {
      sessionId,
      message: JSON.stringify({ id: 1, method }),
    });
    const { result, error } = await reply;
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }
  await ask('HeapProfiler.collectGarbage');
  const usage = await ask('Runtime.getHeapUsage');
  await browser.send('Target.detachFromTarget', { sessionId });
  return usage;
}

const megabytes = (bytes = 0) => `${(bytes / 1e6).toFixed(1)} MB`;

async function measure({ browser }: Tab): Promise<string[]> {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  const workers = targetInfos.filter(({ type }) => type === 'worker');
  const heaps = { page: 0, worker: 0, buffers: 0 };
  // The page goes first: a worker cannot free what the page still has a port to.
  for (const { type, targetId } of [...targetInfos.filter(({ type }) => type === 'page'), ...workers]) {
    const { usedSize, backingStorageSize } = await collect(session, targetId);
    heaps[type as 'page' | 'worker'] += usedSize;
    heaps.buffers += backingStorageSize;
  }
  const resident = [
    await processMemory(browser, 'renderer', 'VmRSS'),
    await processMemory(browser, 'GPU', 'VmRSS'),
  ];
  return [String(workers.length), ...[heaps.page, heaps.worker, heaps.buffers, ...resident].map(megabytes)];
}

/** Opens each file, ranks and draws it, and goes back to the start page. */
export async function memory(tab: Tab, paths: string[]): Promise<string> {
  const rows = [];
  for (const [index, path] of paths.entries()) {
    await tab.open(path);
    await tab.runStep('PageRank');
    await tab.settled();
    await tab.button('Weft').click();
    await tab.button(/^Drop a file/).waitFor();
    if (index === 0 || (index + 1) % REPORT_EVERY === 0)
      rows.push([String(index + 1), ...(await measure(tab))]);
  }
  const header = [
    'Analyses',
    'Workers',
    'Page heap',
    'Worker heaps',
    'Buffers',
    'Tab process',
    'GPU process',
  ];
  return markdownTable(header, rows);
}

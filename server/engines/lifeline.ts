/**
 * A thread in each engine process, which runs however busy the main one is. It reports the process's
 * memory, and ends the process when the server is no longer there to read that.
 */
import { rmSync, writeSync } from 'node:fs';
import { workerData as scratch } from 'node:worker_threads';
import { endGroup } from './end-group';
import { LIFELINE_FD } from './protocol';

const REPORT_MS = 50;

setInterval(() => {
  try {
    writeSync(LIFELINE_FD, `${process.memoryUsage.rss()}\n`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return;
    try {
      rmSync(scratch, { recursive: true, force: true });
    } finally {
      endGroup(process.pid);
    }
  }
}, REPORT_MS);

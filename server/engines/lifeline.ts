/**
 * A thread in each engine process, which runs however busy the main one is. It reports the process's
 * memory, and ends the process when the server is no longer there to read that.
 */
import { rmSync, writeSync } from 'node:fs';
import { parentPort, workerData as scratch } from 'node:worker_threads';
import { endGroup } from './end-group';
import { ownMemory } from './own-memory';
import { LIFELINE_FD } from './protocol';

const BUSY_MS = 50;
/** Dozens of graphs at rest would otherwise keep a core busy with reports. */
const RESTING_MS = 2000;
/** A process that has used less processor time than this since its last report is at rest. */
const RESTING_MICROSECONDS = 3000;

function report(): void {
  try {
    writeSync(LIFELINE_FD, `${ownMemory()}\n`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return;
    try {
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    } finally {
      endGroup(process.pid);
    }
  }
}

let usage = process.cpuUsage();
let timer: NodeJS.Timeout | undefined;

function beat(expectsWork: boolean): void {
  clearTimeout(timer);
  report();
  const { user, system } = process.cpuUsage(usage);
  usage = process.cpuUsage();
  const isBusy = expectsWork || user + system > RESTING_MICROSECONDS;
  timer = setTimeout(() => beat(false), isBusy ? BUSY_MS : RESTING_MS);
}

parentPort?.on('message', () => beat(true));
beat(true);

import { totalmem } from 'node:os';
import type { Hono } from 'hono';
import { defaultThreads } from '@/node/pool';
import { DataFolder } from '@/server/data-folder';
import { Engines } from '@/server/engines/engines';
import { DEFAULT_LIMITS, type Limits, MB } from '@/server/settings';
import { Jobs } from './jobs';
import { createRouter } from './router';
import { allRoutes } from './routes';

interface ApiOptions {
  data: string;
  allowPython: boolean;
  limits: Partial<Limits>;
}

function defaultMemory(): number {
  const available = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.floor((0.75 * available) / MB);
}

export async function openApi(options: ApiOptions): Promise<Hono> {
  const data = await DataFolder.open(options.data);
  const limits = { ...DEFAULT_LIMITS, memory: defaultMemory(), threads: defaultThreads(), ...options.limits };
  const engines = new Engines(data, limits, data.root);
  process.once('exit', () => engines.stopAll());
  return createRouter(
    allRoutes({ data, engines, jobs: new Jobs(limits), limits, allowPython: options.allowPython }),
  );
}

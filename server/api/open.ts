import { access, constants } from 'node:fs/promises';
import { tmpdir, totalmem } from 'node:os';
import { defaultThreads } from '@/node/pool';
import type { Api } from '@/server/app';
import { DataFolder } from '@/server/data-folder';
import { Engines } from '@/server/engines/engines';
import { DEFAULT_LIMITS, type Limits, MB } from '@/server/settings';
import { Jobs } from './jobs';
import { openApiRoute } from './openapi';
import { createRouter } from './router';
import { allRoutes } from './routes';
import { ApiError, refuse } from './wire';

interface ApiOptions {
  data: string;
  allowPython: boolean;
  token?: string;
  limits: Partial<Limits>;
}

function defaultMemory(): number {
  const available = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.floor((0.75 * available) / MB);
}

/** Engines stage files and spill tables in the data folder, unless it is read-only. */
async function scratchFor({ root }: DataFolder): Promise<string> {
  try {
    await access(root, constants.W_OK);
    return root;
  } catch {
    console.error(`The data folder is read-only, so temporary files go to ${tmpdir()}.`);
    return tmpdir();
  }
}

export async function openApi({ allowPython, token, ...options }: ApiOptions): Promise<Api> {
  const data = await DataFolder.open(options.data);
  const limits = { ...DEFAULT_LIMITS, memory: defaultMemory(), threads: defaultThreads(), ...options.limits };
  const engines = new Engines(data, limits, await scratchFor(data));
  process.once('exit', () => engines.stopAll());
  const services = { data, engines, jobs: new Jobs(limits), limits, allowPython, token };
  const routes = allRoutes(services);
  return {
    router: createRouter([...routes, openApiRoute(routes)], services),
    refuse: (status, message, context) => refuse(new ApiError(status, message), context),
  };
}

import type { DataFolder } from '@/server/data-folder';
import type { Engines } from '@/server/engines/engines';
import type { Limits } from '@/server/settings';
import type { Jobs } from './jobs';

/** What routes work with. */
export interface Services {
  data: DataFolder;
  engines: Engines;
  jobs: Jobs;
  limits: Limits;
  allowPython: boolean;
  /** What clients must send, if anything. */
  token?: string;
}

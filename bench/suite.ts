import type { Pool } from '@/engine/parallel/pool';
import type { Store } from '@/engine/store/store';

/** What a suite is lent. */
export interface Bench {
  store: Store;
  pool: Pool;
  threads: number;
  /** The arguments after the suite's name. */
  args: string[];
}

export type Suite = (bench: Bench) => Promise<void>;

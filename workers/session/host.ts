import type { Pool } from '@/engine/parallel/pool';
import type { Source } from '@/engine/recipe/recipe';
import type { Database } from '@/engine/store/database';

/** Local files by SHA-256. */
export type Files = ReadonlyMap<string, Blob>;

/** What differs between a session in the tab and one on the server. */
export interface SessionHost {
  pool: Pool;
  /** How many threads a step can use. */
  threads: number;
  /** Files with more edges than this are refused. */
  mostEdges?: number;
  openDatabase(): Promise<Database>;
  /** One thread of its own, so that a picture never holds up a result. */
  openLayoutPool(): Pool;
  open(source: Source, files: Files): Promise<Blob>;
}

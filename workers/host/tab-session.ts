import { Session } from '@/workers/session/session';
import { mostEdges } from './capacity';
import { openDatabase } from './database';
import { openSource } from './files';
import { openPool } from './pool';

interface TabOptions {
  /** The address that the app's assets are relative to. */
  appUrl: string;
  threads: number;
}

/** The session in the analysis worker. */
export class TabSession extends Session {
  start({ appUrl, threads }: TabOptions): Promise<void> {
    return this.startOn({
      pool: openPool(threads),
      threads: crossOriginIsolated ? threads : 1,
      mostEdges: mostEdges(),
      openDatabase: () => openDatabase(appUrl),
      openLayoutPool: () => openPool(1),
      open: (source, files) => openSource(source, files, appUrl),
    });
  }
}

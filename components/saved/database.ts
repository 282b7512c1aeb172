import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { InputError } from '@/engine/core/errors';
import { announceChange } from './changes';

const STORE_NAME = 'weft';
const STORE_VERSION = 1;

export interface SavedAnalysis {
  id: string;
  title: string;
  /** As JSON text, which is checked like any other recipe when it is opened. */
  recipe: string;
  /** The hashes of its sources and attachments. */
  files: string[];
  /** Whether its data was last found on the server, and so is not copied here. */
  isOnServer?: boolean;
  nodeCount: number;
  edgeCount: number;
  changedAt: number;
  /** New with each change, but not with a move of the camera or a selection. */
  revision: string;
  /** Which opening of the analysis made that change. */
  writer: string;
}

interface Schema extends DBSchema {
  analyses: { key: string; value: SavedAnalysis };
  /** A file is listed here, by its hash, only once all of its pieces are in. */
  files: { key: string; value: { size: number } };
  pieces: { key: [sha256: string, index: number]; value: ArrayBuffer };
  /** A PNG as a data URL, by the id of its analysis. */
  thumbnails: { key: string; value: string };
}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

async function connect(): Promise<IDBPDatabase<Schema>> {
  const opened = await openDB<Schema>(STORE_NAME, STORE_VERSION, {
    upgrade(created) {
      created.createObjectStore('analyses', { keyPath: 'id' });
      for (const name of ['files', 'pieces', 'thumbnails'] as const) created.createObjectStore(name);
    },
    // A newer release in another tab cannot upgrade the store until this one lets go.
    blocking() {
      opened.close();
      connection = undefined;
    },
    // As when the site's data is cleared: what was saved may be gone.
    terminated() {
      connection = undefined;
      announceChange();
    },
  });
  return opened;
}

export function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= connect().catch((error) => {
    connection = undefined;
    throw new InputError(
      error.name === 'VersionError'
        ? 'The work in this browser was saved by a newer version of Weft. It is untouched: reload to update Weft.'
        : 'This browser does not let Weft save. It may be in a private window, or set to block site data.',
    );
  });
  return connection;
}

/** The sentence to show for a failure of the store. */
export function explainStorage(error: unknown): string {
  if (error instanceof InputError) return error.message;
  return (error as Error | undefined)?.name === 'QuotaExceededError'
    ? "This browser's storage is full. Delete analyses on the start page to make room."
    : "This browser's storage failed.";
}

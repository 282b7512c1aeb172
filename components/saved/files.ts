import { isServerOffered } from '@/components/server/served';
import { isOrdinaryVisit } from '@/components/state/page-mode';
import { files } from '@/components/state/store';
import { InputError } from '@/engine/core/errors';
import { localSources } from '@/engine/recipe/files';
import type { Recipe } from '@/engine/recipe/recipe';
import { database } from './database';

/** Small enough that the page never stalls on one. */
const PIECE_BYTES = 4 * 2 ** 20;

const piecesOf = (sha256: string) => IDBKeyRange.bound([sha256, 0], [sha256, Number.POSITIVE_INFINITY]);

export function hashesIn(recipe: Recipe): string[] {
  return [...new Set(localSources(recipe).flatMap(({ sha256 }) => sha256 ?? []))];
}

async function readFile(sha256: string): Promise<Blob | undefined> {
  const transaction = (await database()).transaction(['files', 'pieces']);
  transaction.done.catch(() => {});
  const listed = await transaction.objectStore('files').get(sha256);
  const parts: Blob[] = [];
  for await (const { value } of transaction.objectStore('pieces').iterate(piecesOf(sha256))) {
    parts.push(new Blob([value]));
  }
  const file = new Blob(parts);
  return file.size === listed?.size ? file : undefined;
}

/** The saved file with this hash, as a copy that no other tab can take away. It never fails. */
async function findSavedFile(sha256: string): Promise<Blob | undefined> {
  return isOrdinaryVisit() ? readFile(sha256).catch(() => undefined) : undefined;
}

/** Looks for each file that the recipe names by hash, and that the page lacks: in saved work, then on the server. */
export async function recallFiles(recipe: Recipe): Promise<void> {
  for (const sha256 of hashesIn(recipe)) {
    const file = files.has(sha256) ? undefined : await findSavedFile(sha256);
    if (file) files.set(sha256, file);
  }
  const lacksSource = recipe.sources.some(({ sha256 }) => sha256 !== undefined && !files.has(sha256));
  if (lacksSource && (await isServerOffered())) {
    await (await import('@/components/server/find-files')).findOnServer(recipe);
  }
}

function readPiece(file: Blob, start: number): Promise<ArrayBuffer> {
  const piece = file.slice(start, start + PIECE_BYTES);
  return piece.arrayBuffer().catch(() => {
    throw new InputError('A file was moved or changed before Weft could copy it. Open it again.');
  });
}

/** Stores bytes, since a browser may store a `File` as no more than its path. Gives the copy. */
async function writePieces(sha256: string, file: Blob): Promise<Blob> {
  const store = await database();
  const parts: Blob[] = [];
  for (let start = 0; start < file.size; start += PIECE_BYTES) {
    const piece = await readPiece(file, start);
    await store.put('pieces', piece, [sha256, parts.length]);
    parts.push(new Blob([piece]));
  }
  const transaction = store.transaction(['files', 'pieces'], 'readwrite');
  async function list() {
    // Another tab may have collected some of them meanwhile.
    const count = await transaction.objectStore('pieces').count(piecesOf(sha256));
    if (count < parts.length) throw new InputError('Another tab removed a file while it was being saved.');
    await transaction.objectStore('files').put({ size: file.size }, sha256);
  }
  await Promise.all([list(), transaction.done]);
  return new Blob(parts);
}

/** Copies one of the page's files into the store, unless it is there. */
export async function saveFile(sha256: string): Promise<void> {
  const store = await database();
  const file = files.get(sha256);
  if (!file || (await store.getKey('files', sha256))) return;
  const copy = await writePieces(sha256, file).catch(async (error) => {
    // Part of a file is of no use, and takes the room that steps need.
    if (!(await store.getKey('files', sha256))) await store.delete('pieces', piecesOf(sha256));
    throw error;
  });
  // From here on the open analysis does not depend on the disk either, if the browser had room for the copy.
  await readPiece(copy, Math.max(0, copy.size - 1)).then(
    () => files.set(sha256, copy),
    () => {},
  );
}

/** Removes the files, whole or partial, that no analysis refers to. */
export async function collectFiles(): Promise<void> {
  const transaction = (await database()).transaction(['analyses', 'files', 'pieces'], 'readwrite');
  const [listed, pieces] = [transaction.objectStore('files'), transaction.objectStore('pieces')];
  async function collect() {
    const used = new Set((await transaction.objectStore('analyses').getAll()).flatMap(({ files }) => files));
    const begun = (await pieces.getAllKeys()).map(([sha256]) => sha256);
    for (const sha256 of new Set([...begun, ...(await listed.getAllKeys())])) {
      if (!used.has(sha256)) await Promise.all([listed.delete(sha256), pieces.delete(piecesOf(sha256))]);
    }
  }
  await Promise.all([collect(), transaction.done]);
}

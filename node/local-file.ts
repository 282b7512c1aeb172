import { openAsBlob } from 'node:fs';
import { access, constants, readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '@/engine/core/errors';
import { suggestion } from '@/engine/core/words';
import { samplePath } from '@/engine/recipe/all-samples';
import { fileError } from './file-error';
import { builtWebFolder } from './installed';

export interface LocalFile {
  name: string;
  blob: Blob;
  /** Missing for bytes that came from a pipe or a link. */
  path?: string;
}

async function nearestName(path: string): Promise<string> {
  return suggestion(basename(path), await readdir(dirname(path)).catch(() => []));
}

export async function openLocalFile(path: string): Promise<LocalFile> {
  const name = basename(path);
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) throw new InputError(`${path} is a folder. Name a file in it.`);
    // A pipe can be read only once, and readers look at a file's start before they read it.
    if (!stats.isFile()) return { name, blob: new Blob([await readFile(path)]) };
    await access(path, constants.R_OK);
    const blob = await openAsBlob(path);
    // Node 20 wraps a blob's size at 4 GiB, and would read only part of the file.
    if (blob.size !== stats.size) throw new InputError(`${path} is larger than the 4 GiB that Weft reads.`);
    return { name, blob, path };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw fileError('read', path, error);
    throw new InputError(`There is no file ${path}.${await nearestName(path)}`);
  }
}

export const openSample = (id: string): Promise<LocalFile> =>
  openLocalFile(join(builtWebFolder(), samplePath(id)));

import { createWriteStream, lstatSync, rmSync } from 'node:fs';
import { access, constants, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '@/engine/core/errors';
import { writerFor } from '@/engine/formats/write';
import { DOCUMENT_EXTENSIONS, isDocument } from '@/node/documents';
import { fileError } from '@/node/file-error';
import type { Pieces } from '@/node/finished-run';
import type { Inputs } from './inputs/inputs';
import { ANALYSIS_EXTENSIONS, isAnalysis } from './out-analysis';

/** Follows a symbolic link, so that writing replaces the file and not the link. */
const destinationOf = (path: string) => realpath(path).catch(() => path);

function isSymbolicLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    // `checkOutFile` says what is wrong with a path that cannot be looked at.
    return false;
  }
}

/** The path itself, or all the files of a format that is written as several. */
export function pathsFor(path: string): string[] {
  if (isDocument(path) || isAnalysis(path)) return [path];
  const writer = writerFor(basename(path), [...DOCUMENT_EXTENSIONS, ...ANALYSIS_EXTENSIONS]);
  const paths = writer.fileSet?.(path) ?? [path];
  // A folder that came with a recipe could hold a link under a name that the user never typed.
  const link = paths.find((other) => other !== path && isSymbolicLink(other));
  if (link)
    throw new InputError(`Cannot write ${link}: it is a symbolic link. Remove it, or choose another name.`);
  return paths;
}

/** Finds what would stop a file from being written, before any time is spent on its contents. */
export async function checkOutFile(path: string, { files }: Inputs): Promise<void> {
  const destination = await destinationOf(path);
  const folder = dirname(destination);
  if (!(await stat(folder).catch(() => undefined))?.isDirectory()) {
    throw new InputError(`Cannot write ${path}: there is no folder ${folder}.`);
  }
  const existing = await stat(destination).catch(() => undefined);
  if (existing && !existing.isFile()) throw new InputError(`Cannot write ${path}: it is not a plain file.`);
  for (const place of existing ? [folder, destination] : [folder]) {
    await access(place, constants.W_OK).catch((error) => {
      throw fileError('write', path, error);
    });
  }
  for (const file of files.values()) {
    if (file.path !== undefined && (await realpath(file.path)) === destination) {
      throw new InputError(`Cannot write ${path}: it is a source of this analysis. Choose another name.`);
    }
  }
}

/** The file appears whole or not at all, and what was there stays until then. */
export async function writeOutFile(path: string, pieces: Pieces): Promise<void> {
  const destination = await destinationOf(path);
  const draft = join(dirname(destination), `.weft-${crypto.randomUUID()}.tmp`);
  const removeDraft = () => rmSync(draft, { force: true });
  process.once('exit', removeDraft);
  try {
    const mode = (await stat(destination).catch(() => undefined))?.mode;
    await pipeline(pieces, createWriteStream(draft, { flags: 'wx', mode }));
    await rename(draft, destination);
    process.off('exit', removeDraft);
  } catch (error) {
    throw fileError('write', path, error);
  }
}

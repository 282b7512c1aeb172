import { chmod, copyFile, open, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileError } from '@/node/file-error';

async function flush(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags);
  await handle.sync().finally(() => handle.close());
}

async function moveOnto(draft: string, destination: string): Promise<void> {
  await flush(draft, 'r+');
  const old = await stat(destination).catch(() => undefined);
  if (old) await chmod(draft, old.mode);
  await rename(draft, destination);
  // Not every system can flush a folder.
  await flush(dirname(destination), 'r').catch(() => {});
}

/** The destination is the old file or the whole draft, whenever the process or the machine stops. */
export async function replaceFile(draft: string, destination: string): Promise<void> {
  const beside = join(dirname(destination), `.weft-${crypto.randomUUID()}.tmp`);
  try {
    await moveOnto(draft, destination).catch(async (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EXDEV') throw error;
      // Only a rename within one file system is atomic.
      await copyFile(draft, beside);
      await moveOnto(beside, destination);
    });
  } catch (error) {
    await rm(beside, { force: true });
    throw fileError('write', basename(destination), error);
  }
}

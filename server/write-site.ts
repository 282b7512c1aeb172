import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { InputError } from '@/engine/core/errors';

/** These name all the other files, so a folder that is being served gets them last. */
const isEntry = (path: string) => /^(index\.html|sw\.js)/.test(path);

async function refuseOthersFiles(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error) =>
    error.code === 'ENOENT' ? [] : Promise.reject(error),
  );
  if (names.every((name) => name.startsWith('.'))) return;
  const page = await readFile(join(folder, 'index.html'), 'utf8').catch(() => '');
  if (page.includes('name="weft-release"')) return;
  throw new InputError(
    `${folder} holds other files. Choose a new folder, an empty one or an earlier Weft site.`,
  );
}

/** Copies the built app, and unpacks the files that the package holds only in compressed form. */
export async function writeSite(built: string, folder: string): Promise<void> {
  await refuseOthersFiles(folder);
  const paths = (await readdir(built, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(built, join(entry.parentPath, entry.name)))
    .sort((a, b) => Number(isEntry(a)) - Number(isEntry(b)));
  for (const path of paths) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await copyFile(join(built, path), join(folder, path));
    const plainPath = path.replace(/\.gz$/, '');
    if (!paths.includes(plainPath))
      await writeFile(join(folder, plainPath), gunzipSync(await readFile(join(built, path))));
  }
}

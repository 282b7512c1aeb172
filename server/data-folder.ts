import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join, posix } from 'node:path';
import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import { fileError } from '@/node/file-error';
import { isInside } from '@/node/is-inside';
import { type LocalFile, openLocalFile } from '@/node/local-file';

export interface Entry {
  name: string;
  isFolder: boolean;
  size: number;
}

const isHidden = (part: string) => part.startsWith('.') && part !== '.';

const outside = (name: string) =>
  new InputError(`The server uses only the files in its data folder, and ${quoted(name)} is not one.`);

/**
 * The only way from a client's name to a path. A name is relative, with `/` between its parts, and
 * leads neither out of the folder, even by a symbolic link, nor to anything hidden.
 */
export class DataFolder {
  /** `root` has no symbolic link in it. */
  constructor(readonly root: string) {}

  static async open(path: string): Promise<DataFolder> {
    const root = await realpath(path).catch((error) => {
      throw fileError('serve', path, error);
    });
    if (!(await stat(root)).isDirectory()) throw new InputError(`Cannot serve ${path}: it is not a folder.`);
    return new DataFolder(root);
  }

  /** The real path of a file or folder, or nothing if there is none. */
  async find(name: string): Promise<string | undefined> {
    if (/^\/|^[a-z]:\/|[\\\0]/i.test(name) || name.split('/').some(isHidden)) throw outside(name);
    let path = this.root;
    // Part by part, so that the answer never tells what exists beyond a link.
    for (const part of name.split('/')) {
      try {
        path = await realpath(join(path, part));
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
        throw fileError('read', quoted(name), error);
      }
      if (!isInside(this.root, path) || path.slice(this.root.length).split(/[\\/]/).some(isHidden))
        throw outside(name);
    }
    return path;
  }

  /** The real path of a folder. The empty name is the data folder itself. */
  async folder(name: string): Promise<string> {
    const path = await this.find(name);
    if (path && (await stat(path)).isDirectory()) return path;
    throw new InputError(`There is no folder ${quoted(name)} in the data folder.`);
  }

  /** What a folder holds and clients may use, by name. */
  async list(folder = ''): Promise<Entry[]> {
    const names = await readdir(await this.folder(folder)).catch((error) => {
      throw fileError('read', quoted(folder), error);
    });
    const entries: Entry[] = [];
    for (const name of names.sort()) {
      const path = await this.find(posix.join(folder, name)).catch(() => undefined);
      const stats = path === undefined ? undefined : await stat(path).catch(() => undefined);
      if (stats?.isFile() || stats?.isDirectory())
        entries.push({ name, isFolder: stats.isDirectory(), size: stats.size });
    }
    return entries;
  }

  async file(name: string): Promise<LocalFile> {
    const path = await this.find(name);
    if (path && (await stat(path)).isFile()) return { ...(await openLocalFile(path)), name: basename(name) };
    const beside = await this.list(posix.dirname(name)).catch(() => []);
    const files = beside.filter(({ isFolder }) => !isFolder).map((entry) => entry.name);
    throw new InputError(
      `There is no file ${quoted(name)} in the data folder.${suggestion(basename(name), files)}`,
    );
  }

  /** Where to write a file, in a folder that exists. Rename a draft onto it: that follows no dangling link. */
  async destination(name: string): Promise<string> {
    const path = await this.find(name);
    if (path === undefined) return join(await this.folder(posix.dirname(name)), basename(name));
    if ((await stat(path)).isFile()) return path;
    throw new InputError(`Cannot write ${quoted(name)}: it is not a plain file.`);
  }
}

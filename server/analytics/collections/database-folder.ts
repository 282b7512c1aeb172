import { posix } from 'node:path';
import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import type { InputFile } from '@/engine/formats/load';
import type { DataFolder, Entry } from '@/server/data-folder';

const DEFAULT_DATABASE = '_system';
const TABLE_ENDING = /\.(csv|tsv|tab|txt|parquet|xlsx|json|jsonl|ndjson)(\.gz|\.zip)?$/i;

export const collectionName = (fileName: string): string => fileName.replace(TABLE_ENDING, '');

/** A database: a folder whose table files are its collections. */
export class DatabaseFolder {
  private constructor(
    readonly data: DataFolder,
    readonly name: string,
    readonly entries: readonly Entry[],
  ) {}

  /** The default database is the data folder itself, unless that has a folder of its name. */
  static async open(data: DataFolder, database: string): Promise<DatabaseFolder> {
    const wanted = database || DEFAULT_DATABASE;
    const name = wanted === DEFAULT_DATABASE && !(await data.find(wanted)) ? '' : wanted;
    return new DatabaseFolder(data, name, await data.list(name));
  }

  get fileNames(): string[] {
    return this.entries.filter(({ isFolder }) => !isFolder).map(({ name }) => name);
  }

  /** The name that the data folder knows a file by. */
  nameOf(fileName: string): string {
    if (/^\.|[/\\]/.test(fileName)) {
      throw new InputError(
        `${quoted(fileName)} is not a plain name: it has a slash or starts with a dot. The folder goes in "database".`,
      );
    }
    return posix.join(this.name, fileName);
  }

  async open(fileName: string): Promise<InputFile> {
    const { blob } = await this.data.file(this.nameOf(fileName));
    return { name: fileName, blob, options: {} };
  }

  /** The file of a collection, which is named with or without its extension. */
  findCollection(name: string): string | undefined {
    this.nameOf(name);
    const tables = this.fileNames.filter((file) => TABLE_ENDING.test(file));
    if (tables.includes(name)) return name;
    const files = tables.filter((file) => collectionName(file) === name);
    if (files.length > 1) throw this.ambiguous(name, files);
    return files[0];
  }

  collection(name: string): string {
    const file = this.findCollection(name);
    if (file) return file;
    throw this.missing('collection', name);
  }

  missing(kind: string, name: string): InputError {
    const hint = suggestion(name, this.fileNames.map(collectionName));
    return new InputError(
      `The database ${quoted(this.name || DEFAULT_DATABASE)} has no ${kind} ${quoted(name)}.${hint}`,
    );
  }

  ambiguous(name: string, files: readonly string[]): InputError {
    return new InputError(`${quoted(name)} could be ${files.join(' or ')}. Add the extension.`);
  }
}

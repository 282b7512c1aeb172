import { stat } from 'node:fs/promises';
import { posix } from 'node:path';
import { explain, InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { localSources, mayBeParcel, type Parcel, withSource } from '@/engine/recipe/files';
import type { Recipe, Source } from '@/engine/recipe/recipe';
import { withAttachmentsRenamed } from '@/engine/recipe/rename-attachments';
import { hashOf } from '@/node/hash';
import { openSample } from '@/node/local-file';
import type { DataFolder } from '@/server/data-folder';
import { parcelIn } from '@/workers/session/parcels';

/** The files of one session: the data folder's, and those that its page has sent. */
export class SessionFiles {
  /** By SHA-256. They stay in memory, and go with the session. */
  readonly sent = new Map<string, Blob>();
  /** By a file's place and state on disk, since one opening asks for a hash several times. */
  private readonly hashes = new Map<string, string>();

  constructor(private readonly data: DataFolder) {}

  async keep(file: Blob): Promise<void> {
    this.sent.set(await hashOf(file), file);
  }

  async open({ name, sample, sha256 }: Source): Promise<Blob> {
    if (sample !== undefined) return (await openSample(sample)).blob;
    const sent = this.sent.get(sha256 ?? '');
    if (sent) return sent;
    if (!(await this.data.find(name))) {
      throw new InputError(`${quoted(name)} is not among the server’s files, and was not sent to it.`);
    }
    const found = await this.read(name);
    if (sha256 === undefined || sha256 === found.sha256) return found.blob;
    throw new InputError(
      `The server’s ${quoted(name)} is not the file that this analysis was made with. Reload the page to go on with it.`,
    );
  }

  /** Each file as a recipe names it, or why it cannot be had. */
  async identify(paths: string[]): Promise<(Source | string)[]> {
    const found: (Source | string)[] = [];
    for (const path of paths) found.push(await this.sourceAt(path).catch(explain));
    return found;
  }

  async parcelAt(path: string): Promise<Parcel | undefined> {
    if (!mayBeParcel(path)) return undefined;
    const parcel = await parcelIn(await this.data.file(path));
    if (!parcel || parcel.files.size > 0) return parcel;
    return { ...parcel, recipe: await this.seenFromRoot(parcel.recipe, posix.dirname(path)) };
  }

  /** A recipe file names its data from its own folder, and perhaps without hashes. */
  private async seenFromRoot(recipe: Recipe, folder: string): Promise<Recipe> {
    let seen = recipe;
    const names = new Map<string, string>();
    for (const source of localSources(recipe)) {
      const found = await this.sourceAt(posix.join(folder, source.name)).catch(() => undefined);
      if (!found) continue;
      seen = withSource(seen, source, { ...found, ...source, name: found.name });
      if (recipe.attachments.includes(source)) names.set(source.name, found.name);
    }
    return { ...seen, steps: seen.steps.map((step) => withAttachmentsRenamed(step, names)) };
  }

  private async sourceAt(name: string): Promise<Source> {
    const { blob, sha256 } = await this.read(name);
    return { name, sha256, size: blob.size, options: {} };
  }

  private async read(name: string): Promise<{ blob: Blob; sha256: string }> {
    const { blob, path = '' } = await this.data.file(name);
    const { ino, size, ctimeMs } = await stat(path);
    const key = `${path} ${ino} ${size} ${ctimeMs}`;
    const sha256 = this.hashes.get(key) ?? (await hashOf(blob));
    this.hashes.set(key, sha256);
    return { blob, sha256 };
  }
}

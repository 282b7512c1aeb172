/**
 * A `.weft` bundle is a zip: first `weft-bundle.json`, which is `{ version, recipe }`, and then
 * `files/SHA256` for each of the recipe's files. Users' file names never become paths in it.
 */
import { InputError } from '@/engine/core/errors';
import { type Job, unwatched } from '@/engine/core/job';
import { quoted } from '@/engine/core/words';
import { bytesOf, damaged, hasSignature } from '@/engine/formats/archives/bytes';
import type { Entry } from '@/engine/formats/archives/entry';
import { Expansion } from '@/engine/formats/archives/expansion';
import { isZip, listZip } from '@/engine/formats/archives/zip';
import { writeZip } from '@/engine/formats/archives/zip-writer';
import { distinctFiles, type OpenFile, type Parcel } from './files';
import { fingerprint } from './fingerprint';
import { parseRecipe, type Recipe } from './recipe';
import { MAX_RECIPE_BYTES } from './recipe-file';

const BUNDLE_VERSION = 1;
const MANIFEST = 'weft-bundle.json';
/** Where a zip has the name of its first entry. */
const FIRST_NAME_OFFSET = 30;

const pathOf = (sha256 = '') => `files/${sha256}`;

export const isBundleName = (name: string): boolean => /\.weft$/i.test(name);

/** By its first entry, whatever it is called. One that is damaged or was zipped again goes by its name. */
export async function isBundle(name: string, blob: Blob): Promise<boolean> {
  const head = await bytesOf(blob, 0, FIRST_NAME_OFFSET + MANIFEST.length);
  return isBundleName(name) || (isZip(head) && hasSignature(head, MANIFEST, FIRST_NAME_OFFSET));
}

/** Samples travel by name. Every other file needs its `sha256`. */
export async function* writeBundle(recipe: Recipe, open: OpenFile): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const manifest = new Blob([JSON.stringify({ version: BUNDLE_VERSION, recipe })]);
  if (manifest.size > MAX_RECIPE_BYTES) throw new InputError('This recipe is too large for a bundle.');
  const entries = new Map([[MANIFEST, manifest]]);
  for (const source of distinctFiles(recipe)) entries.set(pathOf(source.sha256), await open(source));
  yield* writeZip(entries);
}

async function readManifest(name: string, entry: Entry | undefined): Promise<Recipe> {
  if (!entry) throw new InputError(`${name} is not a Weft bundle: it has no ${MANIFEST}.`);
  const blob = entry.packedSize > MAX_RECIPE_BYTES ? undefined : await entry.open();
  if (!blob || blob.size > MAX_RECIPE_BYTES) {
    throw new InputError(`${name} holds a recipe that is larger than a recipe may be.`);
  }
  const manifest = await new Response(blob).json().catch(() => undefined);
  if (manifest?.version > BUNDLE_VERSION) {
    throw new InputError(`${name} was made by a newer version of Weft. Update Weft to open it.`);
  }
  if (manifest?.version !== BUNDLE_VERSION) throw damaged(name, `its ${MANIFEST} cannot be read`);
  return parseRecipe(manifest.recipe);
}

/** Unpacks only what the recipe names, within the limits of any archive, and checks each file's hash. */
export async function readBundle(
  name: string,
  blob: Blob,
  { job = unwatched, hash = fingerprint }: { job?: Job; hash?(blob: Blob): Promise<string> } = {},
): Promise<Parcel> {
  if (!isZip(await bytesOf(blob, 0, 4))) throw new InputError(`${name} is not a Weft bundle: it is no zip.`);
  const listed = await listZip({ name, blob, expansion: new Expansion({ name, blob }, job), density: 1 });
  const entries = new Map(listed.map((entry) => [entry.path, entry]));
  const recipe = await readManifest(name, entries.get(MANIFEST));
  const files = new Map<string, Blob>();
  for (const source of distinctFiles(recipe)) {
    const file = await entries.get(pathOf(source.sha256))?.open();
    if (!file) throw damaged(name, `${quoted(source.name)} is missing from it`);
    const sha256 = await hash(file);
    if (sha256 !== source.sha256)
      throw damaged(name, `${quoted(source.name)} is not the file that was saved`);
    files.set(sha256, file);
  }
  return { recipe, files };
}

/**
 * A share link's fragment is `v1.` and then, in base64url, a zlib stream of: one line of JSON,
 * `{ recipe, files }`, where `files` gives the length of each file that travels; and those files' bytes.
 * A file is matched to its source by its hash, so a link cannot pass one file off as another.
 */
import { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import { localSources } from './files';
import { fingerprint } from './fingerprint';
import { parseRecipe, type Recipe, type Source } from './recipe';

const LINK_VERSION = 1;

/** Browsers take longer addresses, but a command's argument stops at 128 KiB on Linux. */
export const MAX_FRAGMENT_LENGTH = 120_000;
/** Larger files are not even tried, since they would not compress to fit. */
const MAX_CARRIED_BYTES = 4 * 2 ** 20;
const MAX_UNPACKED_BYTES = 2 * MAX_CARRIED_BYTES;

const headerSchema = z.object({ recipe: z.unknown(), files: z.array(z.int().min(0)).max(1000) });

export interface LinkContents {
  recipe: Recipe;
  /** The files that travelled, by SHA-256. */
  files: Map<string, Blob>;
}

export interface Link {
  /** What follows the `#`. */
  fragment: string;
  /** The files that were too large to travel, which the reader will need a copy of. */
  leftOut: Source[];
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
}

async function pack(recipe: Recipe, files: Blob[]): Promise<string> {
  const header = JSON.stringify({ recipe, files: files.map((file) => file.size) });
  const parts = [header, '\n', ...(await Promise.all(files.map((file) => file.arrayBuffer())))];
  const packed = new Blob(parts).stream().pipeThrough(new CompressionStream('deflate'));
  return `v${LINK_VERSION}.${toBase64Url(new Uint8Array(await new Response(packed).arrayBuffer()))}`;
}

/** Samples travel by name. Other files need their `sha256`, and travel inside the link if all fit. */
export async function encodeLink(recipe: Recipe, open: (source: Source) => Promise<Blob>): Promise<Link> {
  const local = localSources(recipe);
  const files = await Promise.all(local.map(open));
  if (files.reduce((total, file) => total + file.size, 0) <= MAX_CARRIED_BYTES) {
    const fragment = await pack(recipe, files);
    if (fragment.length <= MAX_FRAGMENT_LENGTH) return { fragment, leftOut: [] };
  }
  const fragment = await pack(recipe, []);
  if (fragment.length > MAX_FRAGMENT_LENGTH) throw new InputError('This analysis is too large for a link.');
  return { fragment, leftOut: local };
}

/** The platform's own inflater, because it verifies zlib's checksum and fflate's does not. */
async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<Blob> {
  const reader = new Blob([packed]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_UNPACKED_BYTES) {
      await reader.cancel();
      throw new InputError('This link unpacks to more than a link may hold.');
    }
    parts.push(next.value);
  }
  return new Blob(parts);
}

async function unpack(payload: string): Promise<LinkContents> {
  const whole = await inflate(fromBase64Url(payload));
  const headerEnd = new Uint8Array(await whole.arrayBuffer()).indexOf(0x0a);
  const header = headerSchema.parse(JSON.parse(await whole.slice(0, headerEnd).text()));
  const recipe = parseRecipe(header.recipe);
  const files = new Map<string, Blob>();
  let start = headerEnd + 1;
  for (const size of header.files) {
    const file = whole.slice(start, start + size);
    const hash = await fingerprint(file);
    if (!localSources(recipe).some((source) => source.sha256 === hash)) throw new Error('A file was altered');
    files.set(hash, file);
    start += size;
  }
  return { recipe, files };
}

/** Takes a whole link or just its fragment. */
export async function decodeLink(link: string): Promise<LinkContents> {
  const fragment = link.slice(link.indexOf('#') + 1).trim();
  const [, version, payload] = /^v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) throw new InputError('This is not a link to a Weft analysis.');
  if (Number(version) > LINK_VERSION) {
    throw new InputError('This link was made by a newer version of Weft. Update Weft to open it.');
  }
  if (fragment.length > MAX_FRAGMENT_LENGTH) throw new InputError('This link is longer than a link may be.');
  try {
    return await unpack(payload);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('This link is damaged. It may have been cut short: ask for it to be sent again.');
  }
}

/**
 * A share link's fragment is `v1.` and then, in base64url, a zlib stream of: one line of JSON,
 * `{ recipe, files }`, where `files` gives the length of each file that travels; and those files' bytes.
 * A file is matched to its source by its hash, so a link cannot pass one file off as another.
 */
import { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import { distinctFiles, localSources, type Parcel } from './files';
import { fingerprint } from './fingerprint';
import { parseRecipe, type Recipe, type Source } from './recipe';

const LINK_VERSION = 1;

/** Browsers take longer addresses, but a command's argument stops at 128 KiB on Linux. */
export const MAX_FRAGMENT_LENGTH = 120_000;
/** Larger files are not even tried, since they would not compress to fit. */
const MAX_CARRIED_BYTES = 4 * 2 ** 20;
const MAX_CARRIED_FILES = 1000;
const MAX_UNPACKED_BYTES = 2 * MAX_CARRIED_BYTES;
const PIECE_BYTES = 2 ** 16;

const headerSchema = z.object({ recipe: z.unknown(), files: z.array(z.int().min(0)).max(MAX_CARRIED_FILES) });

export interface Link {
  /** What follows the `#`. */
  fragment: string;
  /** The files that are inside it. */
  carried: Source[];
  /** The files that are neither inside it nor on the web, which the reader will need a copy of. */
  leftOut: Source[];
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
}

/** A browser compresses each piece in one task, so that a whole file at once would freeze the page. */
function deflate(parts: BlobPart[]): Promise<ArrayBuffer> {
  const whole = new Blob(parts);
  let start = 0;
  const pieces = new ReadableStream<BufferSource>({
    async pull(controller) {
      if (start >= whole.size) return controller.close();
      controller.enqueue(new Uint8Array(await whole.slice(start, start + PIECE_BYTES).arrayBuffer()));
      start += PIECE_BYTES;
    },
  });
  return new Response(pieces.pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
}

/** The fragment, unless it would be too long to open. */
async function pack(recipe: Recipe, files: Blob[]): Promise<string | undefined> {
  const header = new Blob([JSON.stringify({ recipe, files: files.map((file) => file.size) }), '\n']);
  if (files.reduce((total, file) => total + file.size, header.size) > MAX_UNPACKED_BYTES) return undefined;
  const packed = await deflate([header, ...(await Promise.all(files.map((file) => file.arrayBuffer())))]);
  if (packed.byteLength > MAX_FRAGMENT_LENGTH) return undefined;
  const fragment = `v${LINK_VERSION}.${toBase64Url(new Uint8Array(packed))}`;
  return fragment.length > MAX_FRAGMENT_LENGTH ? undefined : fragment;
}

/** Remembered, because the address bar asks again after every change. */
const packedSizes = new WeakMap<Blob, number>();

async function packedSizeOf(file: Blob): Promise<number> {
  if (file.size > MAX_CARRIED_BYTES) return Number.POSITIVE_INFINITY;
  const size = packedSizes.get(file) ?? (await deflate([await file.arrayBuffer()])).byteLength;
  packedSizes.set(file, size);
  return size;
}

/** Gives nothing for a file that is not at hand, such as one that stays on a server. */
type FindFile = (source: Source) => Promise<Blob | undefined>;

/** The files that might fit in a link together, smallest first. */
async function smallest(sources: Source[], open: FindFile) {
  const sized = [];
  for (const source of sources) {
    const file = await open(source);
    if (file) sized.push({ sha256: source.sha256, file, packedSize: await packedSizeOf(file) });
  }
  let total = 0;
  return sized
    .filter(({ packedSize }) => packedSize < MAX_FRAGMENT_LENGTH)
    .sort((a, b) => a.packedSize - b.packedSize)
    .slice(0, MAX_CARRIED_FILES)
    .filter(({ packedSize }) => {
      total += packedSize;
      return total < MAX_FRAGMENT_LENGTH;
    });
}

/**
 * Samples travel by name, and files on the web by address. Other files need their `sha256`, and as many
 * as fit travel inside the link. Without `open`, none does.
 */
export async function encodeLink(recipe: Recipe, open?: FindFile): Promise<Link> {
  const local = distinctFiles(recipe).filter(({ url }) => url === undefined);
  const candidates = open ? await smallest(local, open) : [];
  for (let count = candidates.length; count >= 0; count--) {
    const chosen = candidates.slice(0, count);
    const fragment = await pack(
      recipe,
      chosen.map(({ file }) => file),
    );
    if (fragment === undefined) continue;
    const isCarried = (source: Source) => chosen.some(({ sha256 }) => sha256 === source.sha256);
    return {
      fragment,
      carried: local.filter(isCarried),
      leftOut: local.filter((source) => !isCarried(source)),
    };
  }
  throw new InputError('This analysis is too large for a link. Send it as a .weft bundle.');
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

async function unpack(payload: string): Promise<Parcel> {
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
export async function decodeLink(link: string): Promise<Parcel> {
  const fragment = link.slice(link.indexOf('#') + 1).trim();
  const [, version, payload] = /^v(\d+)\.(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) throw new InputError('This is not a link to a Weft analysis.');
  if (Number(version) > LINK_VERSION) {
    throw new InputError('This link was made by a newer version of Weft. Update Weft to open it.');
  }
  if (fragment.length > MAX_FRAGMENT_LENGTH)
    throw new InputError('This link is longer than a link may be. Ask for a .weft bundle instead.');
  try {
    return await unpack(payload);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('This link is damaged. It may have been cut short: ask for it to be sent again.');
  }
}

import { InputError } from '@/engine/core/errors';
import { bytesOf, damaged, hasSignature } from './bytes';
import { checkEntryCount, type Entry } from './entry';
import type { Packed } from './expansion';
import { gunzip } from './gzip';

// Offsets and signatures are those of PKWARE's APPNOTE.TXT, section 4.3.
const END_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
const IN_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const GZIP_HEADER = new Uint8Array([0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff]);

/** The upper half of code page 437, which `TextDecoder` lacks. */
const DOS_CHARACTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

interface Listing {
  path: string;
  isEncrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function extendCrc(before: number, bytes: Uint8Array): number {
  let crc = before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8);
  return crc;
}

async function checksumOf(blob: Blob): Promise<number> {
  let crc = -1;
  for (let at = 0; at < blob.size; at += 2 ** 22) crc = extendCrc(crc, await bytesOf(blob, at, at + 2 ** 22));
  return ~crc >>> 0;
}

const viewOf = async (blob: Blob, start: number, length: number) =>
  new DataView(await blob.slice(start, start + length).arrayBuffer());
const uint64 = (view: DataView, at: number) => Number(view.getBigUint64(at, true));

async function findDirectory({ name, blob }: Packed) {
  const tail = await bytesOf(blob, Math.max(0, blob.size - END_BYTES - LONGEST_COMMENT));
  let at = tail.length - END_BYTES;
  while (at >= 0 && !hasSignature(tail, 'PK\x05\x06', at)) at--;
  if (at < 0) throw damaged(name, 'the list of files at its end is missing');
  const end = new DataView(tail.buffer);
  if (hasSignature(tail, 'PK\x06\x07', at - 20)) {
    const end64 = await viewOf(blob, uint64(end, at - 12), 56);
    return { count: uint64(end64, 32), size: uint64(end64, 40), start: uint64(end64, 48) };
  }
  return {
    count: end.getUint16(at + 10, true),
    size: end.getUint32(at + 12, true),
    start: end.getUint32(at + 16, true),
  };
}

/** Replaces the fields that did not fit in 32 bits with those in the entry's extra data. */
function widen(listing: Listing, view: DataView, start: number, end: number): void {
  for (let at = start; at + 4 <= end; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) !== 1) continue;
    const fields = (['size', 'packedSize', 'offset'] as const).filter((field) => listing[field] === IN_ZIP64);
    for (const [index, field] of fields.entries()) listing[field] = uint64(view, at + 4 + 8 * index);
  }
}

/** A name is in code page 437 unless a flag says UTF-8, but macOS and others write UTF-8 without the flag. */
function pathOf(name: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(name);
  } catch {
    return Array.from(name, (byte) => DOS_CHARACTERS[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

async function readDirectory(zip: Packed): Promise<Listing[]> {
  const { count, size, start } = await findDirectory(zip);
  checkEntryCount(zip.name, count);
  const bytes = await bytesOf(zip.blob, start, start + size);
  const view = new DataView(bytes.buffer);
  const listings: Listing[] = [];
  for (let at = 0; listings.length < count || at < size; ) {
    if (!hasSignature(bytes, 'PK\x01\x02', at)) throw damaged(zip.name, 'its list of files is broken');
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const extraEnd = nameEnd + view.getUint16(at + 30, true);
    const listing = {
      path: pathOf(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/'),
      isEncrypted: (view.getUint16(at + 8, true) & 1) === 1,
      method: view.getUint16(at + 10, true),
      checksum: view.getUint32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      offset: view.getUint32(at + 42, true),
    };
    widen(listing, view, nameEnd, extraEnd);
    checkEntryCount(zip.name, listings.push(listing));
    at = extraEnd + view.getUint16(at + 32, true);
  }
  return listings;
}

async function extract(zip: Packed, listing: Listing): Promise<Blob> {
  const { method, checksum, size, packedSize, offset } = listing;
  const name = `${listing.path} in ${zip.name}`;
  if (listing.isEncrypted) throw new InputError(`${name} needs a password. Unpack it yourself.`);
  if (method !== STORED && method !== DEFLATED) {
    throw new InputError(`${name} is compressed by a method other than deflate. Unpack it yourself.`);
  }
  const header = await viewOf(zip.blob, offset, 30);
  if (header.byteLength < 30) throw damaged(name, 'its data is missing');
  const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  const data = zip.blob.slice(start, start + packedSize);
  if (method === STORED) {
    if (data.size === size && (await checksumOf(data)) === checksum) return data;
    throw damaged(name, 'its data fails its checksum');
  }
  // Dressed as gzip, the data has its checksum and size verified at native speed.
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size, true);
  return gunzip({ ...zip, name, blob: new Blob([GZIP_HEADER, data, trailer]) });
}

export const isZip = (head: Uint8Array): boolean =>
  hasSignature(head, 'PK\x03\x04') || hasSignature(head, 'PK\x05\x06');

export async function listZip(zip: Packed): Promise<Entry[]> {
  const listings = await readDirectory(zip).catch((error) => {
    throw error instanceof RangeError ? damaged(zip.name, 'its list of files is broken') : error;
  });
  if (listings.reduce((sum, { packedSize }) => sum + packedSize, 0) > zip.blob.size) {
    throw damaged(zip.name, 'its files overlap');
  }
  return listings
    .filter(({ path }) => !path.endsWith('/'))
    .map((listing) => ({ ...listing, open: () => extract(zip, listing) }));
}

import { Cancelled, InputError } from '@/engine/core/errors';
import { bytesOf, damaged } from './bytes';
import type { Packed } from './expansion';

const READ_BYTES = 2 ** 20;
/** Small, since a step can grow a thousand times before it is counted. */
const STEP_BYTES = 2 ** 15;
/** Output moves into blobs, which a browser can keep on the disk. */
const PART_BYTES = 2 ** 24;
/** An empty member ends with these: its checksum, its size, and a byte of its block unless that is stored. */
const MOST_OWN_ZEROS = 9;

async function* steps(blob: Blob): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  for (let start = 0; start < blob.size; start += READ_BYTES) {
    const bytes = await bytesOf(blob, start, start + READ_BYTES);
    for (let at = 0; at < bytes.length; at += STEP_BYTES) yield bytes.subarray(at, at + STEP_BYTES);
  }
}

/** One gzip member, through the platform's own decoder, which verifies its length and checksum. */
async function inflateMember({ blob, expansion, density }: Packed): Promise<Blob> {
  const stream = new DecompressionStream('gzip');
  const writer = stream.writable.getWriter();
  const reader = stream.readable.getReader();
  async function feed(): Promise<void> {
    for await (const step of steps(blob)) {
      expansion.consume(step.length * density);
      await writer.write(step);
    }
    await writer.close();
  }
  async function collect(): Promise<Blob> {
    const parts: Blob[] = [];
    let chunks: BlobPart[] = [];
    let size = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      expansion.produce(next.value.length);
      chunks.push(next.value);
      size += next.value.length;
      if (size < PART_BYTES) continue;
      parts.push(new Blob(chunks));
      [chunks, size] = [[], 0];
    }
    return new Blob([...parts, ...chunks]);
  }
  try {
    const [content] = await Promise.all([collect(), feed()]);
    return content;
  } catch (error) {
    reader.cancel().catch(() => {});
    throw error;
  }
}

/** How many zeros the file ends with, as far as its last piece shows. */
async function closingZeros(blob: Blob): Promise<number> {
  const tail = await bytesOf(blob, Math.max(0, blob.size - READ_BYTES));
  return tail.length - 1 - tail.findLastIndex((byte) => byte !== 0);
}

/** Where each member starts, and then where the last one ends. */
async function findBounds({ blob, expansion, density }: Packed, zeros: number): Promise<number[]> {
  const { Gunzip } = await import('fflate');
  const starts = [0];
  let lastSize = 0;
  const finder = new Gunzip((chunk) => {
    expansion.produce(chunk.length);
    lastSize += chunk.length;
  });
  finder.onmember = (offset) => {
    starts.push(offset);
    lastSize = 0;
  };
  const padding = blob.size - zeros;
  for await (const step of steps(blob.slice(0, padding))) {
    expansion.consume(step.length * density);
    finder.push(step);
  }
  // A member ends with its size, high bytes last, so some of the zeros are its own.
  if (lastSize > 0) return [...starts, padding + Math.floor(Math.clz32(lastSize) / 8)];
  const [lastByte] = await bytesOf(blob, padding - 1, padding);
  const endsWithStoredBlock = lastByte === 0xff;
  return [...starts, padding + MOST_OWN_ZEROS - Number(endsWithStoredBlock)];
}

/**
 * Browsers refuse members joined end to end, as bgzip and `cat` make them, and the zeros with which some tars
 * fill their last block. So fflate, which verifies nothing, first finds the members.
 */
async function inflateMembers(packed: Packed, zeros: number): Promise<Blob> {
  const rewind = packed.expansion.mark();
  const bounds = await findBounds(packed, zeros);
  rewind();
  const members: Blob[] = [];
  for (let at = 1; at < bounds.length; at++) {
    members.push(await inflateMember({ ...packed, blob: packed.blob.slice(bounds[at - 1], bounds[at]) }));
  }
  return new Blob(members);
}

function passOver(error: unknown): undefined {
  if (error instanceof InputError || error instanceof Cancelled) throw error;
}

export async function gunzip(packed: Packed): Promise<Blob> {
  const zeros = await closingZeros(packed.blob);
  const rewind = packed.expansion.mark();
  const whole = zeros > MOST_OWN_ZEROS ? undefined : await inflateMember(packed).catch(passOver);
  if (whole) return whole;
  rewind();
  const joined = await inflateMembers(packed, zeros).catch(passOver);
  if (joined) return joined;
  throw damaged(packed.name, 'its compressed data ends early or fails its checksum');
}

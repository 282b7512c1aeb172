import { Cancelled, InputError } from '@/engine/core/errors';
import { bytesOf, damaged } from './bytes';
import type { Packed } from './expansion';

const READ_BYTES = 2 ** 20;
/** Small, since a step can grow a thousand times before it is counted. */
const STEP_BYTES = 2 ** 15;
/** Output moves into blobs, which a browser can keep on the disk. */
const PART_BYTES = 2 ** 24;

async function* steps(blob: Blob): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  for (let start = 0; start < blob.size; start += READ_BYTES) {
    const bytes = await bytesOf(blob, start, start + READ_BYTES);
    for (let at = 0; at < bytes.length; at += STEP_BYTES) yield bytes.subarray(at, at + STEP_BYTES);
  }
}

const isOurs = (error: unknown) => error instanceof InputError || error instanceof Cancelled;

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

/** Browsers refuse members joined end to end, as bgzip and `cat` make them, so fflate finds the joins. */
async function inflateMembers(packed: Packed): Promise<Blob> {
  const { Gunzip } = await import('fflate');
  const starts = [0];
  const finder = new Gunzip((chunk) => packed.expansion.produce(chunk.length));
  finder.onmember = (offset) => starts.push(offset);
  for await (const step of steps(packed.blob)) {
    packed.expansion.consume(step.length * packed.density);
    finder.push(step);
  }
  const members: Blob[] = [];
  for (const [index, start] of starts.entries()) {
    members.push(await inflateMember({ ...packed, blob: packed.blob.slice(start, starts[index + 1]) }));
  }
  return new Blob(members);
}

/** Browsers also refuse the zeros with which some tars fill their last block. */
async function inflatePadded(packed: Packed): Promise<Blob> {
  const { blob } = packed;
  const tail = await bytesOf(blob, Math.max(0, blob.size - READ_BYTES), blob.size);
  const zeros = tail.length - 1 - tail.findLastIndex((byte) => byte !== 0);
  // A member ends with its length in four bytes, so up to three of the zeros are its own.
  for (let own = 0; own < Math.min(4, zeros); own++) {
    try {
      return await inflateMember({ ...packed, blob: blob.slice(0, blob.size - zeros + own) });
    } catch (error) {
      if (isOurs(error)) throw error;
    }
  }
  throw new Error('Padding is not the cause.');
}

export async function gunzip(packed: Packed): Promise<Blob> {
  for (const inflate of [inflateMember, inflateMembers, inflatePadded]) {
    try {
      return await inflate(packed);
    } catch (error) {
      if (isOurs(error)) throw error;
    }
  }
  throw damaged(packed.name, 'its compressed data ends early or fails its checksum');
}

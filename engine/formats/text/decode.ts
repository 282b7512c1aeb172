import { type Job, stopIfCancelled } from '@/engine/core/job';
import { guessCodePage } from './code-page';
import type { Encoding } from './encoding';

const CHUNK_BYTES = 2 ** 20;

/** Bytes that the file's encoding does not allow, on this line. */
export class Undecodable extends Error {
  constructor(readonly line: number) {
    super('Undecodable text');
  }
}

export interface Piece {
  text: string;
  /** The same as bytes, as long as the file has been plain ASCII. */
  ascii?: Uint8Array;
}

/** How many bytes at the end may be the start of a UTF-8 character that the next chunk completes. */
function unfinished(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) if (bytes[bytes.length - back] >= 0xc0) return back;
  return 0;
}

/** Decodes again, forgivingly, to find the first fault. */
async function lineOfFault(blob: Blob, label: string): Promise<number> {
  const decoder = new TextDecoder(label);
  let line = 1;
  for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
    const text = decoder.decode(await blob.slice(start, start + CHUNK_BYTES).arrayBuffer(), { stream: true });
    const fault = text.indexOf('\uFFFD');
    line += (fault < 0 ? text : text.slice(0, fault)).split('\n').length - 1;
    if (fault >= 0) break;
  }
  return line;
}

/** Whether bytes that are not all UTF-8 still hold more UTF-8 characters than chance would give. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const others = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
  return others.replaceAll('\uFFFD', '').length >= others.length / 2;
}

/**
 * The text, piece by piece. A file that has been plain ASCII so far and turns out not to be UTF-8 goes
 * on in a Windows code page, however late that is. Anything else that does not decode is `Undecodable`.
 */
export async function* decode(
  blob: Blob,
  encoding: Encoding,
  job: Job,
  onCodePage: (label: string) => void,
): AsyncGenerator<Piece> {
  let decoder = new TextDecoder(encoding.label, { fatal: true });
  let undecided = !encoding.stated;
  for (let start = 0; start < blob.size; ) {
    stopIfCancelled(job.signal);
    let bytes = new Uint8Array(await blob.slice(start, start + CHUNK_BYTES).arrayBuffer());
    const isLast = start + bytes.length >= blob.size;
    if (undecided && !isLast) bytes = bytes.subarray(0, bytes.length - unfinished(bytes));
    // Always as a stream: some versions of Node otherwise take Windows-1252 for Latin-1.
    const next = () => decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : '');
    let text: string;
    try {
      text = next();
      undecided &&= text.length === bytes.length;
    } catch {
      if (!undecided || isMostlyUtf8(bytes)) throw new Undecodable(await lineOfFault(blob, decoder.encoding));
      decoder = new TextDecoder(guessCodePage(bytes));
      undecided = false;
      onCodePage(decoder.encoding);
      text = next();
    }
    start += bytes.length;
    yield { text, ascii: undecided ? bytes : undefined };
    job.progress(start / blob.size);
  }
}

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Repeats } from '../repeat';

/**
 * What a peer's program reads from its standard input. `folder` holds the raw arrays `sources` and `targets`
 * (int32) and `lengths` (float64), and gets each kernel's answer (float64) under the kernel's name.
 */
export interface PeerRequest extends Repeats {
  peer: string;
  folder: string;
  nodeCount: number;
  directed: boolean;
  source: number;
  threads: number;
  kernels: string[];
}

/** The time of each run of a kernel, or why it has none. A peer prints one as a line of JSON after each kernel. */
export type PeerReply = { ms: number }[] | string;

export function writeArray(folder: string, name: string, values: Int32Array | Float64Array): void {
  writeFileSync(join(folder, name), values);
}

/** A copy, since Node may put a small file at any offset of a pooled buffer. */
export const readBytes = (folder: string, name: string): ArrayBuffer =>
  new Uint8Array(readFileSync(join(folder, name))).buffer;

import { execFileSync } from 'node:child_process';
import { buildArcs } from '@/engine/graph/arc-sort';
import { distinctTranspose, type EdgeList } from '@/engine/graph/csr';
import { ensurePython } from '@/scripts/lib/python.js';
import type { Timed } from '../timing';

/** METIS's part for each node, once per seed. It takes only simple graphs, so it sees each pair once. */
export function runMetis(edges: EdgeList, parts: number, seeds: number[]): Timed<number[]>[] {
  const { offsets, targets } = distinctTranspose(buildArcs(edges, 'both'));
  const output = execFileSync(
    ensurePython('bench/partition/requirements.txt'),
    ['bench/partition/metis.py'],
    {
      input: JSON.stringify({ offsets: [...offsets], targets: [...targets], parts, seeds }),
      encoding: 'utf8',
      maxBuffer: Number.POSITIVE_INFINITY,
    },
  );
  return JSON.parse(output);
}

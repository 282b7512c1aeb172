import type { WeightedCsr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';

/** Changes sign when the ends swap. */
function fingerprint(one: number, other: number): number {
  const mixed = Math.imul(Math.imul(one, other) ^ (one + other), 0x9e3779b1);
  return Math.imul((mixed ^ (mixed >>> 15)) | 1, one - other);
}

/**
 * Whether a directed graph without weights lists every edge both ways, as many files do. It sums
 * fingerprints, and a chance match would only slow PageRank, whose last round is always a plain one.
 */
export const looksSymmetric = defineKernel(
  'looks symmetric',
  ({ offsets, targets, weights }: WeightedCsr) => {
    if (weights) return false;
    let balance = 0;
    for (let node = 0; node < offsets.length - 1; node++) {
      for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
        const other = targets[arc];
        if (offsets[other] === offsets[other + 1]) return false;
        balance = (balance + fingerprint(node, other)) | 0;
      }
    }
    return balance === 0;
  },
);

/** Groups that may overlap, as users see them: none inside another, and numbered largest first. */

import { numbersBelow } from '@/engine/core/numbers';
import { type Csr, nodeCountOf, transpose } from '@/engine/graph/csr';

export interface Cover {
  /** A row per node that lists its groups in increasing order. */
  memberships: Csr;
  count: number;
}

const rowOf = ({ offsets, targets }: Csr, row: number) => targets.subarray(offsets[row], offsets[row + 1]);

function belongsTo({ offsets, targets }: Csr, node: number, label: number): boolean {
  for (let i = offsets[node]; i < offsets[node + 1]; i++) if (targets[i] === label) return true;
  return false;
}

/** Takes a row of distinct labels per node, each below the number of nodes. */
export function tidyCover(labelled: Csr): Cover {
  const nodeCount = nodeCountOf(labelled);
  const members = transpose(labelled, nodeCount);
  const sizeOf = (label: number) => members.offsets[label + 1] - members.offsets[label];
  const firstOf = (label: number) => members.targets[members.offsets[label]];
  const precedence = (a: number, b: number) => sizeOf(b) - sizeOf(a) || firstOf(a) - firstOf(b) || a - b;
  const isNested = (label: number) =>
    rowOf(labelled, firstOf(label)).some(
      (other) =>
        precedence(other, label) < 0 &&
        rowOf(members, label).every((node) => belongsTo(labelled, node, other)),
    );
  const kept = numbersBelow(nodeCount)
    .filter((label) => sizeOf(label) > 0 && !isNested(label))
    .sort(precedence);

  const groups = {
    offsets: new Int32Array(kept.length + 1),
    targets: new Int32Array(members.targets.length),
  };
  for (const [group, label] of kept.entries()) {
    groups.targets.set(rowOf(members, label), groups.offsets[group]);
    groups.offsets[group + 1] = groups.offsets[group] + sizeOf(label);
  }
  return { memberships: transpose(groups, nodeCount), count: kept.length };
}

import type { Random } from '@/engine/core/random';

/** Node v is on the distinct machines holders[v · replicas … (v + 1) · replicas − 1]. */
export interface Placement {
  machines: number;
  replicas: number;
  holders: Int32Array;
}

export interface PlacementRequest {
  nodeCount: number;
  machines: number;
  replicas: number;
  /** Each node's group, which decides where its first copy goes. */
  groupOf?: Int32Array;
}

export function place(
  { nodeCount, machines, replicas, groupOf }: PlacementRequest,
  random: Random,
): Placement {
  const holders = new Int32Array(nodeCount * replicas);
  const lastHeld = new Int32Array(machines).fill(-1);
  for (let node = 0; node < nodeCount; node++) {
    for (let copy = 0; copy < replicas; copy++) {
      let machine = copy === 0 && groupOf ? groupOf[node] % machines : random.below(machines);
      while (lastHeld[machine] === node) machine = random.below(machines);
      lastHeld[machine] = node;
      holders[node * replicas + copy] = machine;
    }
  }
  return { machines, replicas, holders };
}

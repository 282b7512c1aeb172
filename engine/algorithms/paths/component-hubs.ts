import { nodeCountOf, type WeightedCsr } from '@/engine/graph/csr';
import { degreeOf } from '@/engine/graph/degrees';
import type { BothWays } from './bidirectional';
import { searchOver } from './search';

/** By node: its distances to and from the node with the most arcs in its strong component. */
export interface HubDistances {
  toHub: Float64Array;
  fromHub: Float64Array;
}

/** Turns every arc that leaves a component into a loop, which searches ignore. */
function fenceIn(arcs: WeightedCsr, componentOf: Int32Array): WeightedCsr {
  const { offsets } = arcs;
  const targets = new Int32Array(arcs.targets);
  for (let node = 0; node < componentOf.length; node++) {
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      if (componentOf[targets[arc]] !== componentOf[node]) targets[arc] = node;
    }
  }
  return { ...arcs, targets };
}

function distancesInside(arcs: WeightedCsr, componentOf: Int32Array, hubs: Int32Array): Float64Array {
  const search = searchOver(fenceIn(arcs, componentOf));
  const all = new Float64Array(nodeCountOf(arcs));
  for (const hub of hubs) {
    const { order, reached, distances } = search.run(hub);
    for (let place = 0; place < reached; place++) all[order[place]] = distances[order[place]];
  }
  return all;
}

/** Two searches inside each strong component, which together cost as much as two of the graph. */
export function measureHubs({ forward, backward }: BothWays, componentOf: Int32Array): HubDistances {
  const hubOf = new Int32Array(componentOf.length).fill(-1);
  for (let node = 0; node < componentOf.length; node++) {
    const hub = hubOf[componentOf[node]];
    if (hub < 0 || degreeOf(forward, node) > degreeOf(forward, hub)) hubOf[componentOf[node]] = node;
  }
  const hubs = hubOf.filter((hub) => hub >= 0);
  return {
    toHub: distancesInside(backward, componentOf, hubs),
    fromHub: distancesInside(forward, componentOf, hubs),
  };
}

import type { Random } from '@/engine/core/random';
import { Cover, type Router } from './cover';
import type { Placement } from './placement';

/** Asks the machines that hold any of the query in random order, needed or not, until it is covered. */
export function baseline(placement: Placement, random: Random): Router {
  const { holders, replicas } = placement;
  const involved = new Cover(placement);
  const waiting = new Int32Array(placement.machines);
  return (nodes, from, to, cover) => {
    for (let i = from; i < to; i++) {
      for (let copy = 0; copy < replicas; copy++) involved.add(holders[nodes[i] * replicas + copy]);
    }
    let left = involved.size;
    for (let i = 0; i < left; i++) waiting[i] = involved.machines[i];
    involved.clear();
    for (let i = from; i < to; i++) {
      while (!cover.holds(nodes[i])) {
        const pick = random.below(left);
        cover.add(waiting[pick]);
        waiting[pick] = waiting[--left];
      }
    }
  };
}

/** Asks a random holder of each node that is still uncovered. */
export function betterBaseline({ holders, replicas }: Placement, random: Random): Router {
  return (nodes, from, to, cover) => {
    for (let i = from; i < to; i++) {
      if (!cover.holds(nodes[i])) cover.add(holders[nodes[i] * replicas + random.below(replicas)]);
    }
  };
}

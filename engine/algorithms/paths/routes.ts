/**
 * The k shortest loopless routes. Each next one leaves an earlier one at some node and then takes the
 * shortest way on (Yen, 1971. Finding the k shortest loopless paths in a network. Management Science
 * 17). A route is left only from where it left its own parent, so none is found twice (Lawler, 1972).
 */
import type { WeightedCsr } from '@/engine/graph/csr';
import { defineKernel } from '@/engine/parallel/kernel';
import { BidirectionalSearch, type BothWays } from './bidirectional';
import { isShorter } from './lengths';

export interface Route {
  length: number;
  nodes: number[];
}

interface Branch extends Route {
  /** The place where it leaves its parent, and the nodes that earlier routes went to from there. */
  fork: number;
  taken: number[];
}

const FAR = Number.POSITIVE_INFINITY;

function stepLength({ offsets, targets, weights }: WeightedCsr, from: number, to: number): number {
  if (!weights) return 1;
  let least = FAR;
  for (let arc = offsets[from]; arc < offsets[from + 1]; arc++) {
    if (targets[arc] === to) least = Math.min(least, weights[arc]);
  }
  return least;
}

/** Keeps the `room` shortest in order, earlier ones first among equals. */
function enlist(waiting: Branch[], branch: Branch, room: number): void {
  let place = waiting.length;
  while (place > 0 && isShorter(branch.length, waiting[place - 1].length)) place--;
  waiting.splice(place, 0, branch);
  if (waiting.length > room) waiting.pop();
}

class RouteLister {
  constructor(
    private readonly arcs: WeightedCsr,
    private readonly search: BidirectionalSearch,
    private readonly report: (routesFound: number) => void,
  ) {}

  list(source: number, target: number, count: number): Route[] {
    const length = this.search.distance(source, target);
    if (length === FAR) return [];
    const found: Branch[] = [{ length, nodes: this.search.route(), fork: 0, taken: [] }];
    const waiting: Branch[] = [];
    while (found.length < count) {
      this.branchOff(found, waiting, count - found.length);
      const next = waiting.shift();
      if (!next) break;
      found.push(next);
    }
    return found;
  }

  /** Adds the routes that leave the latest one to those waiting. */
  private branchOff(found: Branch[], waiting: Branch[], room: number): void {
    const { search } = this;
    const { nodes, fork, taken: takenAtFork, length } = found[found.length - 1];
    const last = nodes.length - 1;
    let before = 0;
    for (let place = 0; place < last; place++) {
      const limit = waiting.length < room ? FAR : waiting[room - 1].length;
      // No branch is shorter than its parent.
      if (!isShorter(length, limit)) break;
      if (place >= fork) {
        const taken = [...(place === fork ? takenAtFork : []), nodes[place + 1]];
        for (const node of taken) search.notFirst[node] = 1;
        const rest = search.distance(nodes[place], nodes[last], limit - before);
        for (const node of taken) search.notFirst[node] = 0;
        if (rest < FAR) {
          const whole = nodes.slice(0, place).concat(search.route());
          enlist(waiting, { length: before + rest, nodes: whole, fork: place, taken }, room);
        }
        if (place % 16 === 0 || place === fork) this.report(found.length);
      }
      search.closed[nodes[place]] = 1;
      before += stepLength(this.arcs, nodes[place], nodes[place + 1]);
    }
    for (const node of nodes) search.closed[node] = 0;
  }
}

/** The `count` shortest ways to follow one of `firsts` by one of `seconds`. Both are in order. */
function joinLegs(firsts: Route[], seconds: Route[], count: number): Route[] {
  const pairs = firsts.flatMap((first, rank) =>
    // The pair of ranks i and j, counted from 1, is no shorter than i × j pairs.
    seconds
      .slice(0, Math.floor(count / (rank + 1)))
      .map((second) => ({ first, second, length: first.length + second.length })),
  );
  return pairs
    .sort((a, b) => a.length - b.length)
    .slice(0, count)
    .map(({ first, second, length }) => ({ length, nodes: first.nodes.concat(second.nodes.slice(1)) }));
}

interface Journey extends BothWays {
  /** The source, any landmarks, and the target. All must be usable. */
  stops: number[];
  count: number;
  usable?: Uint8Array;
}

export const shortestRoutes = defineKernel('shortest routes', (journey: Journey, team): Route[] => {
  const { stops, count, usable } = journey;
  const search = new BidirectionalSearch(journey);
  if (usable) search.closed.set(usable.map((isUsable) => 1 - isUsable));
  let routes: Route[] = [{ length: 0, nodes: [stops[0]] }];
  for (let leg = 0; leg < stops.length - 1 && routes.length > 0; leg++) {
    const report = (found: number) => team.progress((leg + found / count) / (stops.length - 1));
    const lister = new RouteLister(journey.forward, search, report);
    routes = joinLegs(routes, lister.list(stops[leg], stops[leg + 1], count), count);
  }
  return routes;
});

/**
 * How many shortest paths run through each node and arc: count the paths from a source, then walk
 * back and share out what each node carries (Brandes, 2001. A faster algorithm for betweenness
 * centrality). Sources are split across the team. A node may stand for several ends of paths.
 */
import { defineKernel } from '@/engine/parallel/kernel';
import type { Compute } from '@/engine/parallel/pool';
import { ShortestArcs } from './shortest-arcs';
import { isLargeAndSparse, SparseBrandes } from './sparse-brandes';
import { addUp, newTotals, type Totals } from './totals';
import { type Scores, sections, type Traffic } from './traffic';

/** Returns false when a count overflows, as it does across a grid of 520 by 520. */
function countPaths({ order, tails, heads, count }: ShortestArcs, paths: Float64Array): boolean {
  let fits = true;
  paths[order[0]] = 1;
  for (let place = 0; place < count; place++) {
    const total = paths[heads[place]] + paths[tails[place]];
    paths[heads[place]] = total;
    if (total > Number.MAX_VALUE) fits = false;
  }
  return fits;
}

function countLogarithms({ order, reached, tails, heads, count }: ShortestArcs, logs: Float64Array): void {
  for (let place = 1; place < reached; place++) logs[order[place]] = Number.NEGATIVE_INFINITY;
  logs[order[0]] = 0;
  for (let place = 0; place < count; place++) {
    const a = logs[heads[place]];
    const b = logs[tails[place]];
    logs[heads[place]] = Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}

class Accumulator {
  private readonly search: ShortestArcs;
  private readonly paths: Float64Array;
  /** By node: the paths from this source that go on beyond it. */
  private readonly carried: Float64Array;

  constructor(
    private readonly traffic: Traffic,
    private readonly scores: Scores,
  ) {
    this.search = new ShortestArcs(traffic.graph);
    this.paths = new Float64Array(traffic.senders.length);
    this.carried = new Float64Array(traffic.senders.length);
  }

  add(source: number): void {
    this.search.run(source);
    const inLogarithms = !countPaths(this.search, this.paths);
    if (inLogarithms) countLogarithms(this.search, this.paths);
    this.carryBack(this.traffic.senders[source], inLogarithms);
    this.collect(source);
  }

  private carryBack(starts: number, inLogarithms: boolean): void {
    const { paths, carried } = this;
    const { tails, heads, arcs, count } = this.search;
    const { receivers, withArcs } = this.traffic;
    const { along } = this.scores;
    for (let place = count - 1; place >= 0; place--) {
      const tail = tails[place];
      const head = heads[place];
      const share = inLogarithms ? Math.exp(paths[tail] - paths[head]) : paths[tail] / paths[head];
      const flow = share * (receivers[head] + carried[head]);
      carried[tail] += flow;
      if (withArcs) along[arcs[place]] += starts * flow;
    }
  }

  /** Also clears the way for the next source. */
  private collect(source: number): void {
    const { paths, carried } = this;
    const { order, reached } = this.search;
    const { senders, receivers } = this.traffic;
    const { through, reaches, reachedBy } = this.scores;
    const starts = senders[source];
    let ends = 0;
    carried[source] = 0;
    for (let place = 0; place < reached; place++) {
      const node = order[place];
      through[node] += starts * carried[node];
      reachedBy[node] += starts;
      ends += receivers[node];
      carried[node] = 0;
      paths[node] = 0;
    }
    reaches[source] = ends;
  }
}

const kernel = defineKernel('brandes', ({ traffic, totals }: { traffic: Traffic; totals: Totals }, team) => {
  const scores = sections(totals.parts[team.rank], traffic.senders.length);
  const sparse = isLargeAndSparse(traffic) ? new SparseBrandes(traffic, scores) : undefined;
  let general: Accumulator | undefined;
  addUp(team, totals, traffic.sources.length, (index) => {
    if (sparse?.add(traffic.sources[index])) return;
    general ??= new Accumulator(traffic, scores);
    general.add(traffic.sources[index]);
  });
});

export async function brandes(compute: Compute, traffic: Traffic) {
  const { nodes, arcs } = traffic.graph;
  const totals = newTotals(compute, 3 * nodes.length + (traffic.withArcs ? arcs.length : 0));
  await compute.team(kernel, { traffic, totals });
  return sections(totals.sums, nodes.length);
}

/**
 * Whether the last fuses clear a fault. Cutting every fuse leaves zones, and a zone's last fuses are those
 * that feed it. Several share the current; those that blow are opened, and the rest are tried again.
 */
import { UnionFind } from '@/engine/algorithms/union-find';
import { type FuseTable, largestRating } from '@/engine/toolkits/grid/fuse-tables';
import type { Item } from '@/engine/toolkits/grid/model';
import type { Settings } from '@/engine/toolkits/grid/parameters';
import type { Verdict } from '@/engine/toolkits/grid/verdicts';
import type { Area } from './areas';
import { blocksOf } from './blocks';
import type { Circuit, NodeImpedances } from './circuit';
import { onePhaseCurrent } from './currents';

export interface Protection {
  verdict: Verdict;
  lastFuses: Item[];
  /** The largest rating that each last fuse's share of the current would blow. */
  allowed: number[];
}

interface Zone {
  nodes: number[];
  /** The branches that feed it. None when a path from a transformer passes no fuse. */
  fuses: number[];
}

function zonesOf({ nodes, branches }: Area): Zone[] {
  const sets = new UnionFind(nodes.length);
  for (const { from, to, fuse } of branches) if (!fuse) sets.union(from, to);
  const zoneOf = sets.roots();
  const zones = nodes.map((): Zone => ({ nodes: [], fuses: [] }));
  for (const [node, zone] of zoneOf.entries()) zones[zone].nodes.push(node);
  const links = branches.map(({ from, to }) => ({ from: zoneOf[from], to: zoneOf[to] }));
  for (const block of blocksOf(nodes.length, links)) {
    for (const link of block.links.toSorted((a, b) => a - b)) {
      for (const zone of [links[link].from, links[link].to])
        if (zone !== block.top) zones[zone].fuses.push(link);
    }
  }
  return zones.filter((zone) => zone.nodes.length > 0);
}

export class FuseCheck {
  constructor(
    private readonly area: Area,
    private readonly circuit: Circuit,
    private readonly high: NodeImpedances,
    private readonly table: FuseTable,
    private readonly settings: Settings,
  ) {}

  /** By node. */
  all(progress: (fraction: number) => void): Protection[] {
    const protections = new Array<Protection>(this.area.nodes.length);
    const zones = zonesOf(this.area);
    for (const [index, zone] of zones.entries()) {
      if (zone.fuses.length > 1) progress(index / zones.length);
      const lastFuses = zone.fuses.map((branch) => this.fuseAt(branch));
      const isUnrated = lastFuses.some(({ rated_current = 0 }) => rated_current <= 0);
      const allowedWith = this.ratingsIn(zone);
      for (const node of zone.nodes) {
        let verdict: Verdict = 'Fuse too large';
        if (lastFuses.length === 0) verdict = 'No fuse';
        else if (isUnrated) verdict = 'Fuse unrated';
        else if (this.clears(zone.fuses, (closed) => allowedWith(closed, node))) verdict = 'Fuse OK';
        protections[node] = { verdict, lastFuses, allowed: allowedWith(zone.fuses, node) };
      }
    }
    return protections;
  }

  private fuseAt(branch: number): Item {
    return this.area.branches[branch].fuse as Item;
  }

  private clears(fuses: number[], allowedWith: (closed: number[]) => number[]): boolean {
    for (let closed = fuses; closed.length > 0; ) {
      const allowed = allowedWith(closed);
      const holding = closed.filter((fuse, at) => (this.fuseAt(fuse).rated_current as number) > allowed[at]);
      if (holding.length === closed.length) return false;
      closed = holding;
    }
    return true;
  }

  /** The ratings that would blow while some of a zone's fuses are closed. Its nodes share each solution. */
  private ratingsIn(zone: Zone): (closed: number[], node: number) => number[] {
    const { area, circuit } = this;
    const solve = (closed: number[]) => {
      const open = zone.fuses.filter((fuse) => !closed.includes(fuse));
      const whole = (fuse: number) => (node: number) => area.nodes[node].volts / area.branches[fuse].volts;
      return {
        impedances: open.length === 0 ? this.high : circuit.impedances('high', open),
        shares: closed.length > 1 ? circuit.sharesOf(closed, open) : closed.map(whole),
      };
    };
    const solved = new Map<string, ReturnType<typeof solve>>();
    return (closed, node) => {
      const solution = solved.get(closed.join()) ?? solve(closed);
      solved.set(closed.join(), solution);
      const { positive, zero } = solution.impedances;
      const ik = onePhaseCurrent(positive[node], zero[node], area.nodes[node].volts, this.settings);
      return closed.map((fuse, at) =>
        largestRating(this.table, this.fuseAt(fuse).fuse_standard, ik * solution.shares[at](node)),
      );
    };
  }
}

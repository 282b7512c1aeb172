/** Traces a grid from its transformers, into areas that no low-voltage conductor joins. */
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Item, Terminal } from '@/engine/toolkits/grid/model';
import type { Settings } from '@/engine/toolkits/grid/parameters';
import {
  cableImpedances,
  IDEAL,
  type Impedances,
  networkImpedances,
  transformerImpedances,
} from './impedances';
import { GROUND } from './nodal';
import type { Wiring } from './wiring';

const LOW_VOLTAGE = { least: 400, most: 1000 };

/** Between two of an area's nodes. */
export interface Branch extends Impedances {
  from: number;
  to: number;
  /** The voltage that its impedances are given at. */
  volts: number;
  fuse?: Item;
  /** Its zero-sequence impedance leads from `to` to the ground. */
  isTransformer?: boolean;
}

export interface Area {
  /** The ground and the networks behind transformers are nodes too, and have no `joint`. */
  nodes: { joint?: number; volts: number }[];
  branches: Branch[];
  transformers: number[];
}

const isLighting = (volts = 0) => volts >= 220 && volts <= 240;

/** Why a transformer feeds no area, if it does not. */
function objection(wiring: Wiring, transformer: number, settings: Settings): string | undefined {
  const [primary, secondary] = wiring.terminalsOf[transformer];
  const [high, low] = [primary?.winding_voltage, secondary?.winding_voltage];
  if (!high || !low) return 'it lacks two windings with a voltage';
  if (high <= LOW_VOLTAGE.most) return `its primary, at ${high} V, is not above 1000 V`;
  if (isLighting(low) && !settings.calculate_public_lighting) return 'it is for public lighting';
  if (!isLighting(low) && (low < LOW_VOLTAGE.least || low > LOW_VOLTAGE.most))
    return `its secondary, at ${low} V, is not from 400 to 1000 V`;
  if ((secondary.winding_power ?? settings.trafop) <= 0) return 'its rated power is not above 0';
  return wiring.conducts(primary) ? undefined : 'it is disconnected';
}

class Tracer {
  /** Per item, the one that it was reached from, or -1. */
  readonly parents: Int32Array;
  private readonly crossed = new Set<number>();
  private readonly nodeOf = new Map<number, number>();

  constructor(
    private readonly wiring: Wiring,
    private readonly supplies: Set<number>,
    private readonly settings: Settings,
  ) {
    this.parents = new Int32Array(wiring.items.length).fill(-1);
  }

  /** The area on a secondary, unless it has been traced. */
  trace(secondary: Terminal): Area | undefined {
    if (this.nodeOf.has(secondary.joint)) return undefined;
    const { wiring } = this;
    const area: Area = { nodes: [{ volts: 0 }], branches: [], transformers: [] };
    const feeds: Terminal[] = [];
    this.reach(area, secondary, secondary.winding_voltage as number);
    for (const { joint, volts } of area.nodes) {
      for (const terminal of joint === undefined ? [] : wiring.terminalsOf[joint]) {
        if (this.supplies.has(terminal.equipment)) {
          if (this.isFeed(terminal)) feeds.push(terminal);
        } else if (wiring.conducts(terminal)) this.cross(area, terminal, volts);
      }
    }
    this.supply(area, feeds);
    return area;
  }

  isFeed(terminal: Terminal): boolean {
    const volts = terminal.winding_voltage ?? 0;
    return volts > 0 && volts <= LOW_VOLTAGE.most && this.wiring.conducts(terminal);
  }

  private isInEarlierArea(joint: number, area: Area): boolean {
    const node = this.nodeOf.get(joint);
    return node !== undefined && area.nodes[node]?.joint !== joint;
  }

  private reach(area: Area, { equipment, joint }: Terminal, volts: number): number {
    if (!this.nodeOf.has(joint)) {
      this.nodeOf.set(joint, area.nodes.push({ joint, volts }) - 1);
      this.parents[joint] = equipment;
    }
    return this.nodeOf.get(joint) as number;
  }

  private cross(area: Area, entry: Terminal, volts: number): void {
    const { wiring, settings } = this;
    const { equipment } = entry;
    if (this.crossed.has(equipment)) return;
    this.crossed.add(equipment);
    this.parents[equipment] = entry.joint;
    const [item, own] = [wiring.items[equipment], wiring.terminalsOf[equipment]];
    const isTransformer = wiring.isTransformer(equipment);
    for (const exit of own) {
      if (exit.joint === entry.joint || !wiring.conducts(exit)) continue;
      const beyond = exit.winding_voltage ?? volts;
      const entersLighting = isLighting(beyond) && !isLighting(volts);
      if (beyond > LOW_VOLTAGE.most || (entersLighting && !settings.calculate_public_lighting)) continue;
      // Public lighting can lead back into an area that is traced already, which it does not feed.
      if (this.isInEarlierArea(exit.joint, area)) continue;
      const ends = { from: this.reach(area, entry, volts), to: this.reach(area, exit, beyond) };
      if (isTransformer) {
        const impedances = transformerImpedances(item.id, own, settings);
        area.branches.push({
          ...impedances,
          ...ends,
          volts: own[1].winding_voltage ?? beyond,
          isTransformer,
        });
      } else {
        const impedances = wiring.isCable(equipment) ? cableImpedances(item, settings) : IDEAL;
        area.branches.push({ ...impedances, ...ends, volts, fuse: item.class === 'Fuse' ? item : undefined });
      }
    }
  }

  /** Transformers that share a bus on either side are ganged, and have one network behind them. */
  private supply(area: Area, feeds: Terminal[]): void {
    const { wiring, settings } = this;
    const primaryOf = ({ equipment }: Terminal) => wiring.terminalsOf[equipment][0];
    const lacksInjection = (feed: Terminal) => Number(!wiring.injectionAt(primaryOf(feed).joint));
    const networkAt = new Map<number, number>();
    for (const feed of feeds.toSorted((a, b) => lacksInjection(a) - lacksInjection(b))) {
      const { equipment } = feed;
      const primary = primaryOf(feed);
      const buses = [wiring.busOf(primary.joint), wiring.busOf(feed.joint)];
      let network = networkAt.get(buses[0]) ?? networkAt.get(buses[1]);
      if (network === undefined) {
        const volts = primary.winding_voltage as number;
        network = area.nodes.push({ volts }) - 1;
        const impedances = networkImpedances(wiring.injectionAt(primary.joint), volts, settings);
        area.branches.push({ ...impedances, from: GROUND, to: network, volts });
      }
      for (const bus of buses) networkAt.set(bus, network);
      const volts = feed.winding_voltage as number;
      area.branches.push({
        ...transformerImpedances(wiring.items[equipment].id, wiring.terminalsOf[equipment], settings),
        from: network,
        to: this.reach(area, feed, volts),
        volts,
        isTransformer: true,
      });
      area.transformers.push(equipment);
      this.parents[equipment] = primary.joint;
    }
  }
}

/** The areas that the chosen transformers feed, alone or with others, and the tree that reached them. */
export function traceAreas(wiring: Wiring, chosen: number[] | undefined, settings: Settings) {
  const transformers = [...wiring.items.keys()].filter((item) => wiring.isTransformer(item));
  const supplies = new Set(transformers.filter((item) => !objection(wiring, item, settings)));
  const nameOf = (item: number) => quoted(wiring.items[item].id);
  for (const item of chosen ?? (supplies.size === 0 ? transformers : [])) {
    const reason = wiring.isTransformer(item) ? objection(wiring, item, settings) : 'it is no transformer';
    if (reason) throw new InputError(`A study cannot start at ${nameOf(item)}: ${reason}.`);
  }
  if (supplies.size === 0) throw new InputError('This grid has no transformer for a study to start at.');

  const tracer = new Tracer(wiring, supplies, settings);
  const areas = [...(chosen ?? supplies)]
    .flatMap((transformer) => wiring.terminalsOf[transformer].filter((terminal) => tracer.isFeed(terminal)))
    .flatMap((secondary) => tracer.trace(secondary) ?? []);
  const skipped = (chosen ? [] : transformers)
    .filter((item) => !supplies.has(item) && tracer.parents[item] < 0)
    .map((item) => `${nameOf(item)}: ${objection(wiring, item, settings)}`);
  return { areas, parents: tracer.parents, skipped };
}

import { UnionFind } from '@/engine/algorithms/union-find';
import type { Grid, Item, Terminal } from '@/engine/toolkits/grid/model';

/** The grid as current sees it. */
export class Wiring {
  readonly items: Item[];
  /** Per item, its terminals in order, or those on it. */
  readonly terminalsOf: Terminal[][];
  /** Connectivity nodes with nothing but closed switches and the like between them are one bus. */
  private readonly buses: UnionFind;
  private readonly injections = new Map<number, Item>();

  constructor({ items, terminals }: Grid) {
    this.items = items;
    this.terminalsOf = items.map(() => []);
    const rank = ({ winding, terminal }: Terminal) => winding ?? terminal ?? 0;
    for (const terminal of terminals.toSorted((a, b) => rank(a) - rank(b))) {
      this.terminalsOf[terminal.equipment].push(terminal);
      this.terminalsOf[terminal.joint].push(terminal);
    }
    this.buses = new UnionFind(items.length);
    for (const { equipment, joint } of terminals.filter((terminal) => this.conducts(terminal))) {
      const { length, r1, x1 } = items[equipment];
      const hasImpedance = this.isCable(equipment) && length !== 0 && Boolean(r1 || x1);
      if (!this.isTransformer(equipment) && !hasImpedance) this.buses.union(equipment, joint);
    }
    for (const [index, item] of items.entries()) {
      const bus = this.busOf(index);
      if (item.class === 'EquivalentInjection' && !this.injections.has(bus)) this.injections.set(bus, item);
    }
  }

  conducts({ equipment, connected }: Terminal): boolean {
    return connected !== false && !this.items[equipment].open;
  }

  isTransformer(item: number): boolean {
    return this.items[item].class === 'PowerTransformer';
  }

  isCable(item: number): boolean {
    const { class: type, r1, x1 } = this.items[item];
    return type === 'ACLineSegment' || r1 !== undefined || x1 !== undefined;
  }

  busOf(joint: number): number {
    return this.buses.find(joint);
  }

  injectionAt(joint: number): Item | undefined {
    return this.injections.get(this.busOf(joint));
  }
}

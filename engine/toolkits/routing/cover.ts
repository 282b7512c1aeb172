import type { Placement } from './placement';

/** A set of machines, which costs only as much as it holds, to fill and to clear. */
export class Cover {
  /** The first `size` entries, in the order taken. */
  readonly machines: Int32Array;
  size = 0;
  private readonly isTaken: Uint8Array;

  constructor(private readonly placement: Placement) {
    this.machines = new Int32Array(placement.machines);
    this.isTaken = new Uint8Array(placement.machines);
  }

  add(machine: number): void {
    if (this.isTaken[machine]) return;
    this.isTaken[machine] = 1;
    this.machines[this.size++] = machine;
  }

  addAll(machines: readonly number[]): void {
    for (let i = 0; i < machines.length; i++) this.add(machines[i]);
  }

  holds(node: number): boolean {
    const { holders, replicas } = this.placement;
    for (let copy = node * replicas, end = copy + replicas; copy < end; copy++) {
      if (this.isTaken[holders[copy]]) return true;
    }
    return false;
  }

  list(): number[] {
    const list: number[] = [];
    for (let i = 0; i < this.size; i++) list.push(this.machines[i]);
    return list;
  }

  clear(): void {
    while (this.size > 0) this.isTaken[this.machines[--this.size]] = 0;
  }
}

/** Adds machines to an empty cover until they hold the distinct nodes nodes[from … to − 1]. */
export type Router = (nodes: Int32Array, from: number, to: number, cover: Cover) => void;

import type { Edge } from '@/engine/toolkits/programs/api';
import type { Share } from '@/engine/toolkits/programs/protocol';
import { fail } from './kit';

export let share: Share;
export let vertices: Int32Array;
export let degrees: Int32Array;
export let isRewired: Uint8Array;
let ids: string[] | undefined;
let indices: Map<string, number> | undefined;
let targets: Int32Array;
let lengths: Float64Array | undefined;
let arcCount: number;

/** The arcs of each slot whose edges have changed. New arcs go after the share's own. */
const rewired = new Map<number, number[]>();

export function adoptShare(given: Share): void {
  share = given;
  ({ vertices, degrees, targets, lengths } = given);
  isRewired = new Uint8Array(vertices.length);
  arcCount = targets.length;
}

function allIds(): string[] {
  ids ??= JSON.parse(share.ids) as string[];
  return ids;
}

export const idOf = (vertex: number): string => allIds()[vertex];

export function indexOf(id: string): number | undefined {
  if (!indices) {
    indices = new Map();
    for (let vertex = 0; vertex < share.vertexCount; vertex++) indices.set(idOf(vertex), vertex);
  }
  return indices.get(id);
}

function writableLengths(): Float64Array {
  lengths ??= new Float64Array(targets.length).fill(1);
  return lengths;
}

export function checkEdgeValue(value: unknown): void {
  if (typeof value !== 'number' || Number.isNaN(value)) fail("An edge's value must be a number.");
}

/** Made afresh on each request, since an object for every edge would fill the memory. */
export class Arc implements Edge {
  readonly #arc: number;

  constructor(arc: number) {
    this.#arc = arc;
  }

  static targetOf(edge: Arc): number {
    return targets[edge.#arc];
  }

  get target(): string {
    return idOf(targets[this.#arc]);
  }

  get value(): number {
    return lengths ? lengths[this.#arc] : 1;
  }

  set value(value: number) {
    checkEdgeValue(value);
    writableLengths()[this.#arc] = value;
  }

  toJSON() {
    return { target: this.target, value: this.value };
  }
}

function arcsOf(slot: number): number[] {
  const changed = rewired.get(slot);
  if (changed) return changed;
  const arcs = [];
  for (let arc = share.offsets[slot], end = share.offsets[slot + 1]; arc < end; arc++) arcs.push(arc);
  return arcs;
}

export function edgesOf(slot: number): Arc[] {
  if (isRewired[slot]) return arcsOf(slot).map((arc) => new Arc(arc));
  const edges: Arc[] = [];
  const first = share.offsets[slot];
  for (let place = 0, degree = degrees[slot]; place < degree; place++) edges[place] = new Arc(first + place);
  return edges;
}

function setArcs(slot: number, arcs: number[]): void {
  rewired.set(slot, arcs);
  isRewired[slot] = 1;
  degrees[slot] = arcs.length;
}

function newArc(target: number, value: number): number {
  if (arcCount === targets.length) {
    const room = Math.ceil(1.5 * arcCount) + 16;
    const [moreTargets, moreLengths] = [new Int32Array(room), new Float64Array(room)];
    moreTargets.set(targets);
    moreLengths.set(writableLengths());
    [targets, lengths] = [moreTargets, moreLengths];
  }
  targets[arcCount] = target;
  writableLengths()[arcCount] = value;
  return arcCount++;
}

/** Removals come first, so an edge that is both removed and added is replaced. */
export function rewire(changes: Float64Array): void {
  const removed = new Map<number, Set<number>>();
  for (let at = 0; at < changes.length; at += 3) {
    if (!Number.isNaN(changes[at + 2])) continue;
    removed.set(changes[at], (removed.get(changes[at]) ?? new Set<number>()).add(changes[at + 1]));
  }
  for (const [slot, gone] of removed) {
    const kept = arcsOf(slot).filter((arc) => !gone.has(targets[arc]));
    setArcs(slot, kept);
  }
  for (let at = 0; at < changes.length; at += 3) {
    if (Number.isNaN(changes[at + 2])) continue;
    const arcs = arcsOf(changes[at]);
    arcs.push(newArc(changes[at + 1], changes[at + 2]));
    setArcs(changes[at], arcs);
  }
}

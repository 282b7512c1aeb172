import type { Level } from './level';

const UNTRACKED = -1;

/**
 * A partition being improved. For the nodes near the cut it tracks links: the weight from the node to each
 * part that it touches, so that a gain is known without walking the node's arcs. One Split serves every
 * level in turn, since none is larger than the first.
 */
export class Split {
  level: Level;
  partOf: Int32Array = new Int32Array(0);
  /** The most that each part should weigh. */
  limits: Float64Array = new Float64Array(0);
  readonly loads: Float64Array;
  readonly members: Int32Array;
  /** The first `trackedCount` entries include every node on the boundary. */
  readonly tracked: Int32Array;
  trackedCount = 0;
  /** Node v's links are at firstLink[v] … firstLink[v] + linkCount[v] − 1. */
  readonly firstLink: Int32Array;
  readonly linkCount: Int32Array;
  readonly linkParts: Int32Array;
  readonly linkWeights: Float64Array;
  /** How many links moves have had to look through: a clock that reads the same on every machine. */
  work = 0;
  private linksUsed = 0;

  constructor(finest: Level, mostParts: number) {
    const nodeCount = finest.sizes.length;
    const mostLinks = Math.min(finest.targets.length, nodeCount * mostParts);
    this.level = finest;
    this.loads = new Float64Array(mostParts);
    this.members = new Int32Array(mostParts);
    this.tracked = new Int32Array(nodeCount);
    this.firstLink = new Int32Array(nodeCount);
    this.linkCount = new Int32Array(nodeCount);
    this.linkParts = new Int32Array(mostLinks);
    this.linkWeights = new Float64Array(mostLinks);
  }

  /** Takes over `partOf`. Only nodes that are `nearCut` may be on the boundary, if that is given. */
  start(level: Level, partOf: Int32Array, limits: Float64Array, nearCut?: Uint8Array): void {
    this.level = level;
    this.partOf = partOf;
    this.limits = limits;
    this.trackedCount = 0;
    this.linksUsed = 0;
    this.loads.fill(0, 0, limits.length);
    this.members.fill(0, 0, limits.length);
    this.firstLink.fill(UNTRACKED, 0, partOf.length);
    for (let node = 0; node < partOf.length; node++) {
      this.loads[partOf[node]] += level.sizes[node];
      this.members[partOf[node]]++;
      if (!nearCut || nearCut[node]) this.track(node);
    }
  }

  track(node: number): void {
    if (this.firstLink[node] !== UNTRACKED) return;
    const { offsets, targets, weights } = this.level;
    this.tracked[this.trackedCount++] = node;
    this.firstLink[node] = this.linksUsed;
    this.linkCount[node] = 0;
    this.linksUsed += Math.min(offsets[node + 1] - offsets[node], this.limits.length);
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      this.addLink(node, this.partOf[targets[arc]], weights[arc]);
    }
  }

  isOnBoundary(node: number): boolean {
    const first = this.firstLink[node];
    if (first === UNTRACKED) return false;
    const count = this.linkCount[node];
    return count > 1 || (count === 1 && this.linkParts[first] !== this.partOf[node]);
  }

  /** How much the cut would shrink if this tracked node moved. */
  gain(node: number, to: number): number {
    const from = this.partOf[node];
    let gain = 0;
    for (let link = this.firstLink[node], end = link + this.linkCount[node]; link < end; link++) {
      if (this.linkParts[link] === to) gain += this.linkWeights[link];
      else if (this.linkParts[link] === from) gain -= this.linkWeights[link];
    }
    return gain;
  }

  /** Negative for a part that is too heavy. */
  room(part: number): number {
    return this.limits[part] - this.loads[part];
  }

  /** Afterwards the node's neighbours are tracked. */
  move(node: number, to: number): void {
    const { offsets, targets, weights, sizes } = this.level;
    const from = this.partOf[node];
    this.partOf[node] = to;
    this.loads[from] -= sizes[node];
    this.loads[to] += sizes[node];
    this.members[from]--;
    this.members[to]++;
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      const other = targets[arc];
      if (this.firstLink[other] === UNTRACKED) this.track(other);
      else {
        this.work += this.linkCount[other];
        this.dropLink(other, from, weights[arc]);
        this.addLink(other, to, weights[arc]);
      }
    }
  }

  score(): Score {
    let cut = 0;
    for (let i = 0; i < this.trackedCount; i++) {
      const node = this.tracked[i];
      for (let link = this.firstLink[node], end = link + this.linkCount[node]; link < end; link++) {
        if (this.linkParts[link] !== this.partOf[node]) cut += this.linkWeights[link];
      }
    }
    return { overload: this.overload(), cut: cut / 2 };
  }

  overload(): number {
    let overload = 0;
    for (let part = 0; part < this.limits.length; part++) overload += Math.max(0, -this.room(part));
    return overload;
  }

  private addLink(node: number, part: number, weight: number): void {
    let link = this.firstLink[node];
    const end = link + this.linkCount[node];
    while (link < end && this.linkParts[link] !== part) link++;
    if (link < end) this.linkWeights[link] += weight;
    else {
      this.linkParts[link] = part;
      this.linkWeights[link] = weight;
      this.linkCount[node]++;
    }
  }

  private dropLink(node: number, part: number, weight: number): void {
    let link = this.firstLink[node];
    while (this.linkParts[link] !== part) link++;
    this.linkWeights[link] -= weight;
    if (this.linkWeights[link] > 0) return;
    const last = this.firstLink[node] + --this.linkCount[node];
    this.linkParts[link] = this.linkParts[last];
    this.linkWeights[link] = this.linkWeights[last];
  }
}

export interface Score {
  overload: number;
  cut: number;
}

/** Balance comes first. */
export const isBetter = (one: Score, other: Score): boolean =>
  one.overload < other.overload || (one.overload === other.overload && one.cut < other.cut);

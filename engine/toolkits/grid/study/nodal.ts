/**
 * The impedance between each node of a network and its ground, node 0: the diagonal of the inverse of the
 * nodal admittance matrix. Nodes are eliminated in minimum-degree order, each star becoming a mesh, so a pivot
 * is a sum of admittances and a closed switch beside a long cable costs no digits. The inverse is then
 * computed only where the factor has entries (Takahashi, Fagan and Chin, 1973). A tree takes linear time.
 */
import type { Pattern } from '@/engine/algorithms/linear/factor';
import { minimumDegree } from '@/engine/algorithms/linear/minimum-degree';
import { InputError } from '@/engine/core/errors';
import { buildArcs } from '@/engine/graph/arc-sort';
import { distinctTranspose, type EdgeList, nodeCountOf } from '@/engine/graph/csr';
import { alone } from '@/engine/parallel/kernel';
import { type Complex, ComplexArray, inverse } from './complex';

export const GROUND = 0;

/** What all networks with the same branches share. */
export interface NodalPattern extends Pattern {
  edges: EdgeList;
}

export function nodalPattern(edges: EdgeList): NodalPattern {
  const isInner = (_: number, edge: number) => edges.sources[edge] !== GROUND;
  const inner = { ...edges, sources: edges.sources.filter(isInner), targets: edges.targets.filter(isInner) };
  const pattern = minimumDegree(distinctTranspose(buildArcs(inner, 'both')), alone());
  if (!pattern) throw new InputError('This grid is too densely meshed to solve.');
  return { ...pattern, edges };
}

export class NodalFactor {
  /** Per arc: its admittance as a share of all that its earlier node had when it was eliminated. */
  private readonly shares: ComplexArray;
  /** Per place: one over that whole admittance. */
  private readonly inversePivots: ComplexArray;
  /** Per place: the arc that last led there. */
  private readonly arcTo: Int32Array;

  /** A branch to ground has it as its source. No branch is a loop, and every node must reach the ground. */
  constructor(
    private readonly pattern: NodalPattern,
    admittances: readonly Complex[],
  ) {
    const { edges, offsets, targets, placeOf } = pattern;
    this.shares = new ComplexArray(targets.length);
    this.inversePivots = new ComplexArray(edges.nodeCount);
    this.arcTo = new Int32Array(edges.nodeCount);
    const between = new ComplexArray(targets.length);
    const toGround = new ComplexArray(edges.nodeCount);
    // The ground has no arcs, and only needs some pivot.
    toGround.re[placeOf[GROUND]] = 1;
    for (const [edge, admittance] of admittances.entries()) {
      const [from, to] = [placeOf[edges.sources[edge]], placeOf[edges.targets[edge]]];
      if (edges.sources[edge] === GROUND) toGround.add(to, admittance);
      else between.add(targets.indexOf(Math.max(from, to), offsets[Math.min(from, to)]), admittance);
    }
    for (let place = 0; place < edges.nodeCount; place++) this.eliminate(place, between, toGround);
  }

  /** By node. */
  impedances(): Complex[] {
    const { shares, pattern } = this;
    const { offsets, targets, placeOf } = pattern;
    const own = new ComplexArray(placeOf.length);
    const mutual = new ComplexArray(targets.length);
    const addTriangle = (one: number, other: number, across: number) => {
      mutual.addProduct(one, shares, other, mutual, across);
      mutual.addProduct(other, shares, one, mutual, across);
    };
    for (let place = placeOf.length - 1; place >= 0; place--) {
      this.forTriangles(place, addTriangle);
      own.add(place, this.inversePivots.at(place));
      for (let arc = offsets[place]; arc < offsets[place + 1]; arc++) {
        mutual.addProduct(arc, shares, arc, own, targets[arc]);
        own.addProduct(place, shares, arc, mutual, arc);
      }
    }
    return Array.from(placeOf, (place) => own.at(place));
  }

  /** The voltage between two nodes when one ampere is drawn at a third, for any third: by reciprocity, one solve. */
  voltageBetween(one: number, other: number): (node: number) => Complex {
    const { shares, pattern } = this;
    const { offsets, targets, placeOf } = pattern;
    const count = nodeCountOf(pattern);
    const currents = new ComplexArray(count);
    currents.re[placeOf[one]] = 1;
    currents.re[placeOf[other]] = -1;
    for (let place = 0; place < count; place++) {
      if (currents.re[place] === 0 && currents.im[place] === 0) continue;
      for (let arc = offsets[place]; arc < offsets[place + 1]; arc++) {
        currents.addProduct(targets[arc], shares, arc, currents, place);
      }
    }
    const voltages = new ComplexArray(count);
    for (let place = count - 1; place >= 0; place--) {
      voltages.addProduct(place, currents, place, this.inversePivots, place);
      for (let arc = offsets[place]; arc < offsets[place + 1]; arc++) {
        voltages.addProduct(place, shares, arc, voltages, targets[arc]);
      }
    }
    return (node) => voltages.at(placeOf[node]);
  }

  private eliminate(place: number, between: ComplexArray, toGround: ComplexArray): void {
    const { shares, inversePivots } = this;
    const { offsets, targets } = this.pattern;
    const pivot = toGround.at(place);
    for (let arc = offsets[place]; arc < offsets[place + 1]; arc++) {
      pivot.re += between.re[arc];
      pivot.im += between.im[arc];
    }
    inversePivots.add(place, inverse(pivot));
    for (let arc = offsets[place]; arc < offsets[place + 1]; arc++) {
      shares.addProduct(arc, between, arc, inversePivots, place);
      toGround.addProduct(targets[arc], shares, arc, toGround, place);
    }
    this.forTriangles(place, (one, other, across) => between.addProduct(across, between, one, shares, other));
  }

  /** Visits each pair of a place's arcs, with the arc between their far ends. */
  private forTriangles(place: number, visit: (one: number, other: number, across: number) => void): void {
    const { arcTo } = this;
    const { offsets, targets } = this.pattern;
    const [start, end] = [offsets[place], offsets[place + 1]];
    if (end - start < 2) return;
    for (let arc = start; arc < end; arc++) arcTo[targets[arc]] = arc;
    for (let one = start; one < end; one++) {
      for (let across = offsets[targets[one]]; across < offsets[targets[one] + 1]; across++) {
        const other = arcTo[targets[across]];
        if (other >= start && other < end && targets[other] === targets[across]) visit(one, other, across);
      }
    }
  }
}

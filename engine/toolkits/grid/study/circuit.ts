import type { Area, Branch } from './areas';
import { type Complex, inverse, magnitude, scaled, ZERO } from './complex';
import type { Case } from './impedances';
import { GROUND, NodalFactor, type NodalPattern, nodalPattern } from './nodal';

type Sequence = 'positive' | 'zero';

/** In ohms, for a branch without impedance: too little to show in any result. */
const CLOSED = 1e-20;
/** The same where currents are wanted, which need a voltage across it that rounding does not swamp. */
const MEASURABLE = 1e-9;

/** Per node, in ohms at its own voltage. */
export type NodeImpedances = Record<Sequence, Complex[]>;

/** An area as an electrical network. Everything is referred to one volt, so transformers are plain branches. */
export class Circuit {
  private readonly patterns: Record<Sequence, NodalPattern>;
  /** With every fuse closed, which is where each check starts. */
  private intact?: NodalFactor;

  constructor(private readonly area: Area) {
    const patternOf = (sourceOf: (branch: Branch) => number) =>
      nodalPattern({
        nodeCount: area.nodes.length,
        directed: false,
        sources: Int32Array.from(area.branches, sourceOf),
        targets: Int32Array.from(area.branches, ({ to }) => to),
      });
    this.patterns = {
      positive: patternOf(({ from }) => from),
      zero: patternOf(({ from, isTransformer }) => (isTransformer ? GROUND : from)),
    };
  }

  /** With some branches open. */
  impedances(name: Case, open: readonly number[] = []): NodeImpedances {
    const solve = (sequence: Sequence) =>
      this.factor(sequence, name, open, CLOSED)
        .impedances()
        .map((z, node) => scaled(z, this.area.nodes[node].volts ** 2));
    return { positive: solve('positive'), zero: solve('zero') };
  }

  /** For each fuse, the amperes through it for one ampere of fault at a node, in the high case. */
  sharesOf(fuses: readonly number[], open: readonly number[]): ((node: number) => number)[] {
    const { nodes, branches } = this.area;
    this.intact ??= this.factor('positive', 'high', [], MEASURABLE);
    const factor = open.length === 0 ? this.intact : this.factor('positive', 'high', open, MEASURABLE);
    return fuses.map((fuse) => {
      const { from, to, volts } = branches[fuse];
      const voltageAt = factor.voltageBetween(from, to);
      return (node) => (magnitude(voltageAt(node)) * volts * nodes[node].volts) / MEASURABLE;
    });
  }

  private factor(sequence: Sequence, name: Case, open: readonly number[], least: number): NodalFactor {
    const admittances = this.area.branches.map((branch) => {
      const z = branch[sequence][name];
      return scaled(inverse(magnitude(z) > least ? z : { re: least, im: 0 }), branch.volts ** 2);
    });
    for (const branch of open) admittances[branch] = ZERO;
    return new NodalFactor(this.patterns[sequence], admittances);
  }
}

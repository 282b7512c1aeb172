/** Solves Laplacian systems by preconditioned conjugate gradients (Hestenes and Stiefel, 1952). */
import { dot } from '@/engine/algorithms/sums';
import { type Factor, type Network, solve } from './factor';

const MAX_ROUNDS = 500;

/** into = base + scale × step. */
function combine(into: Float64Array, base: Float64Array, scale: number, step: Float64Array): void {
  for (let i = 0; i < into.length; i++) into[i] = base[i] + scale * step[i];
}

function multiply({ edges, weights }: Network, potentials: Float64Array, currents: Float64Array): void {
  const { sources, targets } = edges;
  currents.fill(0);
  for (let edge = 0; edge < sources.length; edge++) {
    const current = (potentials[sources[edge]] - potentials[targets[edge]]) * (weights ? weights[edge] : 1);
    currents[sources[edge]] += current;
    currents[targets[edge]] -= current;
  }
}

/** The network's nodes must be numbered by their places in the factor. */
export class LaplacianSolver {
  readonly potentials: Float64Array;
  private readonly direction: Float64Array;
  private readonly scratch: Float64Array;

  constructor(
    private readonly network: Network,
    private readonly preconditioner: Factor,
  ) {
    this.potentials = new Float64Array(network.edges.nodeCount);
    this.direction = new Float64Array(network.edges.nodeCount);
    this.scratch = new Float64Array(network.edges.nodeCount);
  }

  /** Uses up `currents` to find `potentials`, and says whether the relative error fell to `tolerance`. */
  solve(currents: Float64Array, tolerance: number): boolean {
    const { potentials, direction, scratch } = this;
    potentials.fill(0);
    let energy = this.precondition(currents);
    const goal = tolerance ** 2 * energy;
    direction.set(scratch);
    for (let round = 0; round < MAX_ROUNDS && energy > goal; round++) {
      multiply(this.network, direction, scratch);
      const step = energy / dot(direction, scratch);
      combine(potentials, potentials, step, direction);
      combine(currents, currents, -step, scratch);
      const before = energy;
      energy = this.precondition(currents);
      combine(direction, scratch, energy / before, direction);
    }
    return energy <= goal;
  }

  private precondition(residual: Float64Array): number {
    this.scratch.set(residual);
    solve(this.preconditioner, this.scratch);
    return dot(residual, this.scratch);
  }
}

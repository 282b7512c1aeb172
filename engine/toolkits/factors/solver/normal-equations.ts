/** A problem's χ², and its linearisation JᵀΩJ·step = −JᵀΩe in a sparse matrix whose pattern is found once. */
import { minimumDegree } from '@/engine/algorithms/linear/minimum-degree';
import { buildArcs } from '@/engine/graph/arc-sort';
import { distinctTranspose } from '@/engine/graph/csr';
import { alone } from '@/engine/parallel/kernel';
import { BlockCholesky, tooEntangled } from './block-cholesky';
import { load, ORIGIN, type Problem, STRIDE, UNKNOWNS } from './problem';
import { MODELS, move, Term } from './relations';

const HELD = -1;

/** out, from `at` on, += leftᵀ·right, for matrices of `size` rows. */
function addProduct(
  out: Float64Array,
  at: number,
  size: number,
  left: Float64Array,
  height: number,
  right: Float64Array,
  width: number,
): void {
  for (let k = 0; k < size; k++) {
    for (let i = 0; i < height; i++) {
      const scale = left[k * height + i];
      if (scale === 0) continue;
      for (let j = 0; j < width; j++) out[at + i * width + j] += scale * right[k * width + j];
    }
  }
}

export class NormalEquations {
  private readonly matrix: BlockCholesky;
  /** Each variable's block, or HELD. */
  private readonly placeOf: Int32Array;
  private readonly sizes: Uint8Array;
  private readonly informationAt: Int32Array;
  private readonly term = new Term();
  private readonly information = new Float64Array(36);
  private readonly weighted = new Float64Array(36);

  constructor(
    private readonly problem: Problem,
    held: Uint8Array,
    private readonly poll: () => void,
  ) {
    const { spaces, relations, from, to } = problem;
    const isFree = (variable: number) => variable !== ORIGIN && !held[variable];
    const isLink = (_: number, factor: number) => isFree(from[factor]) && isFree(to[factor]);
    const links = { sources: from.filter(isLink), targets: to.filter(isLink) };
    const arcs = buildArcs({ nodeCount: spaces.length, directed: false, ...links }, 'both');
    const pattern = minimumDegree(distinctTranspose(arcs), alone(poll));
    if (!pattern) throw tooEntangled();
    this.sizes = new Uint8Array(spaces.length);
    for (const [variable, space] of spaces.entries()) {
      if (isFree(variable)) this.sizes[pattern.placeOf[variable]] = UNKNOWNS[space];
    }
    this.matrix = new BlockCholesky(pattern, this.sizes);
    this.placeOf = pattern.placeOf.map((place, variable) => (isFree(variable) ? place : HELD));
    this.informationAt = new Int32Array(relations.length + 1);
    for (const [factor, relation] of relations.entries()) {
      this.informationAt[factor + 1] = this.informationAt[factor] + MODELS[relation].size ** 2;
    }
  }

  /** Each factor's eᵀΩe. */
  residuals(values: Float64Array): Float64Array {
    const { term, information } = this;
    const residuals = new Float64Array(this.problem.to.length);
    for (let factor = 0; factor < residuals.length; factor++) {
      const size = this.evaluate(factor, values);
      let total = 0;
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++) total += term.error[i] * information[i * size + j] * term.error[j];
      }
      residuals[factor] = Math.max(0, total);
    }
    return residuals;
  }

  /** The values after one step. */
  step(values: Float64Array, damping: number): Float64Array {
    const { matrix, placeOf, term } = this;
    const gradient = new Float64Array(matrix.starts[placeOf.length]);
    matrix.values.fill(0);
    for (let factor = 0; factor < this.problem.to.length; factor++) this.add(factor, values, gradient);
    matrix.factorize(damping, this.poll);
    const step = gradient.map((slope) => -slope);
    matrix.solve(step);
    const moved = values.slice();
    for (const [variable, space] of this.problem.spaces.entries()) {
      if (placeOf[variable] === HELD) continue;
      load(values, variable, term.to);
      move(space, term.to, step, matrix.starts[placeOf[variable]]);
      moved.set(term.to, variable * STRIDE);
    }
    return moved;
  }

  /** Fills `term` and `information`, and returns the size of the error. */
  private evaluate(factor: number, values: Float64Array): number {
    const { problem, term, information } = this;
    const model = MODELS[problem.relations[factor]];
    load(values, problem.from[factor], term.from);
    load(values, problem.to[factor], term.to);
    load(problem.measurements, factor, term.measured);
    model.evaluate(term);
    const first = this.informationAt[factor];
    for (let i = 0; i < model.size * model.size; i++) information[i] = problem.information[first + i];
    return model.size;
  }

  private add(factor: number, values: Float64Array, gradient: Float64Array): void {
    const { problem, placeOf, term } = this;
    const size = this.evaluate(factor, values);
    const from = problem.from[factor] === ORIGIN ? HELD : placeOf[problem.from[factor]];
    const to = placeOf[problem.to[factor]];
    if (from !== HELD) this.addColumn(size, from, term.byFrom, to, term.byTo, gradient);
    if (to !== HELD) this.addColumn(size, to, term.byTo, from, term.byFrom, gradient);
  }

  /** One end's share: its gradient, its diagonal block, and the block that joins it to a later end. */
  private addColumn(
    size: number,
    own: number,
    byOwn: Float64Array,
    other: number,
    byOther: Float64Array,
    gradient: Float64Array,
  ): void {
    const { matrix, sizes, weighted } = this;
    const width = sizes[own];
    weighted.fill(0);
    addProduct(weighted, 0, size, this.information, size, byOwn, width);
    addProduct(gradient, matrix.starts[own], size, this.term.error, 1, weighted, width);
    addProduct(matrix.values, matrix.locate(own, own), size, byOwn, width, weighted, width);
    if (other < own) return;
    addProduct(matrix.values, matrix.locate(other, own), size, byOther, sizes[other], weighted, width);
  }
}

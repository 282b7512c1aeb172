/** A factor's distribution as archives spell it, to and from a measurement and its information. */

import type { Json, JsonObject } from '@/engine/formats/json/value';
import { factorType, type Item } from '@/engine/toolkits/factors/item';
import { checkedGaussian, unwritable } from '@/engine/toolkits/factors/load-items';
import { fullMatrix } from '@/engine/toolkits/factors/solver/information';
import { fromArchive, informationScale, toArchive } from './coordinates';
import { numbersOf, objectOf, toJson } from './json';

interface Normal {
  mean: number[];
  covariance: number[][];
}

const square = (side: number, at: (row: number, column: number) => number) =>
  Array.from({ length: side }, (_, row) => Array.from({ length: side }, (_, column) => at(row, column)));

/** Gauss-Jordan elimination, whose pivots are all positive exactly if the matrix is positive definite. */
function inverse(matrix: number[][]): number[][] | undefined {
  const side = matrix.length;
  const rows = matrix.map((row, index) => [...row, ...row.map((_, column) => Number(column === index))]);
  for (let step = 0; step < side; step++) {
    const pivot = rows[step][step];
    if (!(pivot > 0)) return undefined;
    const scaled = rows[step].map((value) => value / pivot);
    for (const [index, row] of rows.entries()) {
      rows[index] = index === step ? scaled : row.map((value, column) => value - row[step] * scaled[column]);
    }
  }
  return rows.map((row) => row.slice(side));
}

/** `spread` is a whole covariance or its diagonal. Without a mean, that is zero. */
function normal(
  side: number,
  mean: number[] = Array(side).fill(0),
  spread: number[] = [],
): Normal | undefined {
  if (mean.length !== side || ![...mean, ...spread].every(Number.isFinite)) return undefined;
  if (spread.length === side * side)
    return { mean, covariance: square(side, (i, j) => spread[i * side + j]) };
  if (spread.length === side) return { mean, covariance: square(side, (i, j) => (i === j ? spread[i] : 0)) };
  return undefined;
}

/** As Julia prints one: `Normal{Float64}(μ=50.0, σ=2.0)`, or `FullNormal(… μ: [1.0, 0.0] Σ: [1.0 0.0; 0.0 1.0])`. */
function printedNormal(text: string, side: number): Normal | undefined {
  const single = /^(?:Distributions\.)?Normal[^(]*\(μ=([^,]+), ?σ=([^)]+)\)/.exec(text);
  if (single) return normal(side, [Number(single[1])], [Number(single[2]) ** 2]);
  if (!/^[\w.]{0,40}Normal[({]/.test(text)) return undefined;
  const after = (name: string) =>
    new RegExp(`${name}: \\[([^\\][]*)\\]`)
      .exec(text)?.[1]
      .trim()
      .split(/[\s,;]+/)
      .map(Number);
  return normal(side, after('μ'), after('Σ'));
}

function readNormal(value: Json | undefined, side: number): Normal | undefined {
  const packed = objectOf(value);
  if (packed.size === 0) return typeof value === 'string' ? printedNormal(value, side) : undefined;
  if (!/(^|\.)Packed(ZeroMean)?(Full|Diag)?Normal$/.test(String(packed.get('_type')))) return undefined;
  const variances = numbersOf(packed.get('sigma'))?.map((sigma) => sigma * sigma);
  return normal(
    side,
    numbersOf(packed.get('mu')),
    variances ?? numbersOf(packed.get('cov') ?? packed.get('diag')),
  );
}

function writeNormal({ mean, covariance }: Normal, isPrinted: boolean): Json {
  if (mean.length === 1) {
    const [mu, sigma] = [mean[0], Math.sqrt(covariance[0][0])];
    if (isPrinted) return `Normal{Float64}(μ=${mu}, σ=${sigma})`;
    return toJson({ _type: 'IncrementalInference.PackedNormal', mu, sigma });
  }
  const rows = covariance.map((row) => row.join(' ')).join('; ');
  if (isPrinted) return `FullNormal(\ndim: ${mean.length}\nμ: [${mean.join(', ')}]\nΣ: [${rows}]\n)\n`;
  return toJson({ _type: 'IncrementalInference.PackedFullNormal', mu: mean, cov: covariance.flat() });
}

/** The fields of `fnc` that hold a factor's distributions. */
function fieldsOf(fnc: JsonObject, type: string): string[] {
  if (type === 'Pose2Point2BearingRange') return ['bearstr', 'rangstr'];
  return [['Z', 'z', 'Zij', 'Zi', 'datastr', 'str'].find((name) => fnc.has(name)) ?? 'Z'];
}

/** Nothing unless the factor is one Gaussian of a type that Weft knows. */
export function readGaussian(
  fnc: JsonObject,
  { type, variables }: Item,
): Pick<Item, 'measurement' | 'information'> {
  const shape = factorType(type);
  // More variables than the type has are alternative hypotheses.
  if (!shape || shape.variables.length !== variables?.length) return {};
  const fields = fieldsOf(fnc, type);
  const parts = fields.flatMap((name) => readNormal(fnc.get(name), shape.dimension / fields.length) ?? []);
  if (parts.length < fields.length) return {};
  const independent = () => square(parts.length, (i, j) => (i === j ? parts[i].covariance[0][0] : 0));
  const full = inverse(parts.length === 1 ? parts[0].covariance : independent());
  if (!full) return {};
  const isPose3 = shape.variables[0] === 'Pose3';
  return {
    measurement: fromArchive(
      parts.flatMap(({ mean }) => mean),
      isPose3,
    ),
    information: full.flatMap((row, i) =>
      row.map((value, j) => value * informationScale(i, j, isPose3)).slice(i),
    ),
  };
}

/** Sets the distributions in `fnc`, spelt as those that it had. */
export function writeGaussian(fnc: JsonObject, item: Item): void {
  const { measurement, information } = checkedGaussian(item);
  const isPose3 = item.type.endsWith('Pose3');
  const mean = toArchive(measurement, isPose3);
  const stated = fullMatrix(information, mean.length);
  const full = square(mean.length, (i, j) => stated[i * mean.length + j] / informationScale(i, j, isPose3));
  const inverted = inverse(full);
  if (!inverted)
    throw unwritable(item.id, 'its information is not positive definite, so it has no covariance');
  // Julia refuses a covariance that rounding has left asymmetric.
  const covariance = square(mean.length, (i, j) => inverted[Math.min(i, j)][Math.max(i, j)]);
  const fields = fieldsOf(fnc, item.type);
  for (const [index, name] of fields.entries()) {
    const part =
      fields.length === 1
        ? { mean, covariance }
        : { mean: [mean[index]], covariance: [[covariance[index][index]]] };
    fnc.set(name, writeNormal(part, typeof fnc.get(name) === 'string'));
  }
}

import { rangeOf } from '@/engine/algorithms/layout/points';
import { radiiFor } from '@/engine/algorithms/layout/radii';
import { sampleValues, scaleOver } from './scales';
import type { SizeSample } from './scene';
import type { Rules } from './style-schema';

/** A radius per node, and some of them with their values for the legend. */
export interface Sizing {
  sizes: Float32Array;
  samples: SizeSample[];
}

/** On the square-root scale, which is the default, a node's area grows in step with its value. */
export function sizeNodes(values: Float64Array, drawnCount: number, rules: Rules): Sizing {
  const { sizeScale = 'sqrt' } = rules;
  const [small, large] = rules.sizeRange ?? rangeOf(radiiFor(values, drawnCount));
  const scale = scaleOver(values, sizeScale);
  function radiusOf(value: number): number {
    const share = scale.shareOf(value) || 0;
    if (sizeScale !== 'sqrt') return small + share * (large - small);
    return Math.sqrt(small * small + share * share * (large * large - small * small));
  }
  const shown = sampleValues(scale, values.every(isWholeOrMissing));
  const sizes = new Float32Array(values.length);
  for (let node = 0; node < values.length; node++) sizes[node] = radiusOf(values[node]);
  return {
    sizes,
    samples: shown.map((value) => ({ value, size: radiusOf(value) })),
  };
}

const isWholeOrMissing = (value: number) => Number.isInteger(value) || Number.isNaN(value);

/** An arrow's head grows with its edge, so directed edges stay thinner. */
export const edgeWidthRange = (directed: boolean, range?: readonly [number, number]) =>
  range ?? [0.9, directed ? 3.1 : 7.9];

/** For each edge, from 0 for the lowest value or none to 1 for the highest. Nothing when all are equal. */
export function sizeEdges(values: Float64Array, directed: boolean, rules: Rules) {
  const scale = scaleOver(values, rules.sizeScale ?? 'linear');
  if (!(scale.least < scale.most)) return undefined;
  const [thin, thick] = edgeWidthRange(directed, rules.sizeRange);
  const shown = sampleValues(scale, values.every(isWholeOrMissing));
  return {
    shares: new Float32Array(values.map((value) => scale.shareOf(value) || 0)),
    samples: shown.map((value) => ({ value, size: thin + scale.shareOf(value) * (thick - thin) })),
  };
}

/** Fault and inrush currents in amperes, from a place's impedances and its line-to-line voltage. */
import type { Settings } from '@/engine/toolkits/grid/parameters';
import { type Complex, magnitude } from './complex';

const ROOT_3 = Math.sqrt(3);
/** The share by which a motor's start may lower the voltage, when starts are rare and when frequent. */
const DIPS = { low: 0.06, med: 0.03 };

export const onePhaseCurrent = (z1: Complex, z0: Complex, volts: number, { cmin }: Settings): number =>
  (ROOT_3 * cmin * volts) / (2 * magnitude(z1) + magnitude(z0));

export function faultFigures(z1: Complex, z0: Complex, volts: number, settings: Settings) {
  const ik3pol = (settings.cmax * volts) / (ROOT_3 * magnitude(z1));
  // The reactance goes by its size, or a capacitive network would give a peak without bound.
  const kappa = z1.im === 0 ? 0 : 1.02 + 0.98 * Math.exp((-3 * z1.re) / Math.abs(z1.im));
  return {
    r: z1.re,
    x: z1.im,
    r0: z0.re,
    x0: z0.im,
    ik: onePhaseCurrent(z1, z0, volts, settings),
    ik3pol,
    ip: kappa * Math.SQRT2 * ik3pol,
    sk: volts ** 2 / magnitude(z1),
  };
}

export function inrushFigures(z1: Complex, volts: number, { cosphi }: Settings): Record<string, number> {
  const delta = cosphi === undefined ? 0 : Math.atan2(z1.im, z1.re) - Math.acos(cosphi);
  const cosine = (degrees: number) => Math.abs(Math.cos(delta + (degrees * Math.PI) / 180));
  const either = (degrees: number) => Math.max(cosine(degrees), cosine(-degrees));
  const divisors = {
    '3ph': ROOT_3 * cosine(0),
    '2ph': Math.max(ROOT_3 * either(30), 2 * cosine(0), either(60)),
    '1ph': 2 * ROOT_3 * cosine(0),
  };
  const figures: Record<string, number> = {};
  for (const [starts, dip] of Object.entries(DIPS)) {
    for (const [phases, divisor] of Object.entries(divisors))
      figures[`imax_${phases}_${starts}`] = (dip * volts) / (magnitude(z1) * divisor);
  }
  return figures;
}

/** Each kind of equipment's impedance in ohms, with what stands in where the file has none. */
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Item, Terminal } from '@/engine/toolkits/grid/model';
import type { Settings } from '@/engine/toolkits/grid/parameters';
import { type Complex, magnitude, polar, scaled, ZERO } from './complex';

/** The least impedance, with cool cables and the strongest network, and the greatest. */
export type Case = 'low' | 'high';

export interface Impedances {
  positive: Record<Case, Complex>;
  zero: Record<Case, Complex>;
  /** Why nothing downstream can be computed. */
  invalid?: string;
  warning?: string;
}

const PER_KELVIN = 0.004;
const NETWORK = { impedance: { re: 0.437785783, im: -1.202806555 }, power: 200e6, degrees: -70 };

export const perCase = <Value>(of: (name: Case) => Value) => ({ low: of('low'), high: of('high') });

const constant = (z: Complex): Impedances => ({ positive: perCase(() => z), zero: perCase(() => z) });

export const IDEAL = constant(ZERO);

/** Reads "r,x" or "r+jx". */
export function parseImpedance(name: string, text: string): Complex {
  const parts = text
    .trim()
    .replace(/\s*([+-])\s*j\s*/, ',$1')
    .split(',');
  const [re, im] = parts.map((part) => (part.trim() === '' ? Number.NaN : Number(part)));
  if (parts.length === 2 && re >= 0 && Number.isFinite(re + im)) return { re, im };
  throw new InputError(`${name} must be a resistance and a reactance, like 0.44,-1.2, not ${quoted(text)}.`);
}

function cableWarning({ id, length, r1, r0, x0 }: Item, isTotal: boolean): string | undefined {
  if (r1 === undefined) return length ? `WARNING: cable ${id} has no resistance, so 0 is used` : undefined;
  if (!isTotal && length === undefined) return `WARNING: cable ${id} has no length, so 0 is used`;
  if (r1 > 0 && length !== 0 && r0 === undefined && x0 === undefined)
    return `WARNING: cable ${id} has no zero-sequence impedance, so 0 is used`;
  return undefined;
}

export function cableImpedances(cable: Item, settings: Settings): Impedances {
  const { id, length = 0, r1 = 0, x1 = 0, r0 = 0, x0 = 0 } = cable;
  const isTotal = settings.line_impedance === 'total';
  const km = length / 1000;
  const perKm = isTotal ? km && r1 / km : r1;
  const invalid = (reason: string) => ({ ...IDEAL, invalid: `INVALID: invalid element (${id}): ${reason}` });
  if (Math.min(length, r1, r0) < 0) return invalid('its length or resistance is negative');
  if (perKm >= settings.cable_impedance_limit)
    return invalid(
      `${Number(perKm.toPrecision(6))} Ω/km reaches the limit of ${settings.cable_impedance_limit}`,
    );
  const heated = (r: number, x: number) =>
    perCase((name) => {
      const rise = (name === 'low' ? settings.tlow : settings.thigh) - settings.tbase;
      return scaled({ re: r * Math.max(0, 1 + PER_KELVIN * rise), im: x }, isTotal ? 1 : km);
    });
  return { positive: heated(r1, x1), zero: heated(r0, x0), warning: cableWarning(cable, isTotal) };
}

/** At the voltage of the second winding. */
export function transformerImpedances(id: string, windings: Terminal[], settings: Settings): Impedances {
  const [primary, secondary = primary] = windings;
  const { winding_r: re = 0, winding_x: im = 0, winding_voltage: volts } = secondary;
  const invalid = (reason: string) => ({ ...IDEAL, invalid: `INVALID: ${reason}` });
  if (!volts || !primary.winding_voltage) return invalid(`transformer ${id} has a winding without a voltage`);
  if (volts === primary.winding_voltage)
    return invalid(`voltage (${volts.toFixed(1)}V) regulator edge ${id}`);
  if (re < 0) return invalid(`transformer ${id} has a negative resistance`);
  if (re !== 0 || im !== 0) return constant({ re, im });
  const power = secondary.winding_power || primary.winding_power || settings.trafop;
  return {
    ...constant(scaled(parseImpedance('trafoz', settings.trafoz), volts ** 2 / power)),
    warning: `WARNING: transformer ${id} has no impedance, so trafoz is used`,
  };
}

function fallbackNetwork(name: Case, volts: number, settings: Settings): Complex {
  const end = name === 'low' ? 'max' : 'min';
  const power = settings[`netp_${end}`];
  const stated = settings[`netz_${end}`];
  const degrees = settings[`neta_${end}`];
  if (degrees === undefined && stated !== undefined) return parseImpedance(`netz_${end}`, stated);
  if (degrees === undefined && power === undefined) return NETWORK.impedance;
  return polar(volts ** 2 / (power ?? NETWORK.power), ((degrees ?? NETWORK.degrees) * Math.PI) / 180);
}

/** The network behind a primary, at its voltage. No zero-sequence current reaches it. */
export function networkImpedances(
  injection: Item | undefined,
  volts: number,
  settings: Settings,
): Impedances {
  const fromPower = (p = 0, q = 0) =>
    p || q ? polar(volts ** 2 / Math.hypot(p, q), Math.atan2(q, Math.abs(p))) : undefined;
  const own = { re: injection?.r1 ?? 0, im: injection?.x1 ?? 0 };
  const stated = magnitude(own) > 0 ? own : undefined;
  const strongest = fromPower(injection?.max_p, injection?.max_q);
  const weakest = fromPower(injection?.min_p, injection?.min_q);
  const known = { low: stated ?? strongest, high: weakest ?? strongest ?? stated };
  return { ...IDEAL, positive: perCase((name) => known[name] ?? fallbackNetwork(name, volts, settings)) };
}

/** A program's values, which may be anything, as numbers that the picture can colour and size by. */
import { digestOf } from '@/engine/scene/overview/lit';
import { GROUP_COLORS } from '@/engine/scene/palette';
import { scaleOver } from '@/engine/scene/scales';
import type { Data } from '@/engine/toolkits/programs/api';
import type { Trace } from '@/engine/toolkits/programs/trace-types';

type Values = ArrayLike<Data | undefined>;

/** How values are drawn. It is carried from one window to the next, so that a colour keeps its meaning. */
export interface Palette {
  show: NonNullable<Trace['show']>;
  /** Of all the finite numbers so far. */
  range?: [number, number];
  /** The groups that have a colour to themselves. */
  groups: string[];
}

export interface ShownFrame {
  superstep: number;
  values: Float64Array;
  /** Of the largest groups, where the values are groups. */
  names?: Record<number, string>;
  active: Uint8Array;
}

const nameOf = (value: Data) => (typeof value === 'object' ? JSON.stringify(value) : String(value));

const numbersOf = (values: Values) =>
  Float64Array.from(values, (value) => (typeof value === 'number' ? value : NaN));

function largestGroups(values: Values): string[] {
  const counts = new Map<string, number>();
  for (const value of Array.from(values)) {
    if (value !== null && value !== undefined)
      counts.set(nameOf(value), (counts.get(nameOf(value)) ?? 0) + 1);
  }
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, GROUP_COLORS.length)
    .map(([name]) => name);
}

function widen(range: Palette['range'], values: Values): Palette['range'] {
  const numbers = numbersOf(values);
  if (!numbers.some(Number.isFinite)) return range;
  const { least, most } = scaleOver(numbers, 'linear');
  return [Math.min(least, range?.[0] ?? least), Math.max(most, range?.[1] ?? most)];
}

/** The last frame's groups get the distinct colours, since they are nearest to the answer. */
export function paletteFor(frames: Values[], wanted: Trace['show'], earlier?: Palette): Palette {
  const last = frames.at(-1) ?? [];
  const isNumeric = Array.from(last).every((value) => typeof (value ?? 0) === 'number');
  const show = isNumeric ? (earlier?.show ?? wanted ?? 'shade') : 'color';
  if (show !== 'color') return { show, range: frames.reduce(widen, earlier?.range), groups: [] };
  return { show, groups: earlier?.groups.length ? earlier.groups : largestGroups(last) };
}

export function shownValues(values: Values, { show, groups }: Palette): Pick<ShownFrame, 'values' | 'names'> {
  if (show !== 'color') return { values: numbersOf(values) };
  function numberOf(name: string): number {
    const place = groups.indexOf(name);
    if (place >= 0) return place;
    return GROUP_COLORS.length + (digestOf(Array.from(name, (letter) => letter.charCodeAt(0))) >>> 0);
  }
  return {
    values: Float64Array.from(values, (value) =>
      value === null || value === undefined ? NaN : numberOf(nameOf(value)),
    ),
    names: Object.fromEntries(largestGroups(values).map((name) => [numberOf(name), name])),
  };
}

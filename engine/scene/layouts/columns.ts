import { positionsOf } from '@/engine/algorithms/layout/force';
import { FRAME, rangeOf } from '@/engine/algorithms/layout/points';
import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, quoted } from '@/engine/core/words';
import { column, flag } from '@/engine/operations/parameters';
import { fitsAxis, roundWidth } from '@/engine/store/bins';
import type { Graph } from '@/engine/store/graph';
import { type Backdrop, defineLayout } from './declaration';
import { numbersIn, numericNames } from './inputs';

/** In pixels: from the outermost nodes to the axes, and from an axis to what is written beside it. */
const INSET = 16;
/** The row of nodes that have no value lies this far below the axis. */
const PARKING = 56;

/** Round values in the range: powers of ten if `isLog` and it spans enough of them. */
function ticksIn(least: number, most: number, isLog: boolean): number[] {
  const steps = (from: number, to: number, step: number) => {
    const first = Math.ceil(from / step);
    return Array.from(
      { length: Math.floor(to / step) - first + 1 },
      (_, index) => (first + index) * step || 0,
    );
  };
  if (least === most) return [least];
  const [low, high] = [Math.log10(least), Math.log10(most)];
  if (isLog && high - low >= 2)
    return steps(low, high, Math.ceil((high - low) / 6)).map((power) => 10 ** power);
  const step = roundWidth(most / 6 - least / 6);
  return step > 0 ? steps(least, most, step) : [];
}

/** A column along a line of this length, centred on 0. What has no place on it is NaN. */
async function axisOf(graph: Graph, name: string, isLog: boolean, length: number) {
  const values = (await numbersIn(graph, name)).map((value) => (fitsAxis(value, isLog) ? value : Number.NaN));
  const [least, most] = rangeOf(values);
  if (least > most) throw new InputError(`Column ${quoted(name)} has no ${isLog ? 'positive ' : ''}numbers.`);
  // Halves, since the width of a range of finite numbers may not be finite.
  const scaled = isLog ? Math.log : (value: number) => value / 2;
  const span = scaled(most) - scaled(least);
  const place = (value: number) =>
    span > 0 ? length * ((scaled(value) - scaled(least)) / span - 0.5) : 0 * value;
  return {
    title: `${graph.column('nodes', name).title}${isLog ? ' (log scale)' : ''}`,
    places: values.map(place),
    ticks: ticksIn(least, most, isLog).map((value) => ({ text: formatNumber(value), at: place(value) })),
  };
}

type Axis = Awaited<ReturnType<typeof axisOf>>;

function drawAxes(across: Axis, up: Axis): Backdrop {
  const right = FRAME.width / 2 + INSET;
  const top = FRAME.height / 2 + INSET;
  return {
    lines: [
      Float32Array.of(-right, top, -right, -top, right, -top),
      ...across.ticks.map(({ at }) => Float32Array.of(at, -top, at, -top - INSET / 4)),
      ...up.ticks.map(({ at }) => Float32Array.of(-right, at, -right - INSET / 4, at)),
    ],
    captions: [
      ...across.ticks.map(({ text, at }) => ({ text, x: at, y: -top - INSET, align: 'middle' as const })),
      ...up.ticks.map(({ text, at }) => ({ text, x: -right - INSET / 2, y: at, align: 'end' as const })),
      { text: across.title, x: 0, y: -top - 2.2 * INSET, align: 'middle' },
      { text: up.title, x: -right, y: top + INSET, align: 'start' },
    ],
  };
}

const axisColumn = (label: string, help: string) => column({ on: 'nodes', numeric: true, label, help });
const logScale = (label: string) =>
  flag({ label, help: 'Spreads out values that span many orders of magnitude.' }).default(false);

export const columns = defineLayout({
  id: 'columns',
  title: 'By two columns',
  sentence: 'Places each node by two of its numbers, like a scatter plot with edges.',
  parameters: {
    x: axisColumn('Across', 'The column that runs from left to right.'),
    y: axisColumn('Up', 'The column that runs from bottom to top.'),
    log_x: logScale('Log across'),
    log_y: logScale('Log up'),
  },
  guess(facts) {
    const [x, y = x] = numericNames(facts).slice(-2);
    return { x, y };
  },
  objection: (facts) =>
    numericNames(facts).length > 0
      ? undefined
      : 'The nodes have no column of numbers. Add a step that scores them.',
  async run({ graph }, settings) {
    const across = await axisOf(graph, settings.x, settings.log_x, FRAME.width);
    const up = await axisOf(graph, settings.y, settings.log_y, FRAME.height);
    const [x, y] = [across.places, up.places];
    // Beside their neighbours, they would seem to have values.
    const parked = [...x.keys()].filter((node) => Number.isNaN(x[node] + y[node]));
    parked.forEach((node, place) => {
      x[node] = FRAME.width * ((place + 0.5) / parked.length - 0.5);
      y[node] = -FRAME.height / 2 - INSET - PARKING;
    });
    const note = `The row below the axis holds ${countOf(parked.length, 'node')} with no value on these scales.`;
    return {
      ...positionsOf({ x, y }),
      backdrop: drawAxes(across, up),
      note: parked.length > 0 ? note : undefined,
    };
  },
});

import { cssColor } from '@/engine/core/colors';
import type { ColorLegend, Legend, SizeSample } from '@/engine/scene/scene';
import type { Value } from '@/engine/store/database';
import type { Table } from './baseline';

const row = (part: string, value: Value, color?: number, size?: number): Value[] => [
  part,
  value,
  color === undefined ? null : cssColor(color),
  size ?? null,
];

function colorRows(part: string, legend?: ColorLegend): Value[][] {
  if (!legend) return [];
  const title = row(part, legend.title);
  if (legend.kind === 'literal') return [title];
  if (legend.kind === 'groups') {
    return [title, ...legend.entries.map(({ name, count, color }) => row(`${part}: ${name}`, count, color))];
  }
  return [
    title,
    row(`${part}: least`, legend.least, legend.stops[0]),
    row(`${part}: most`, legend.most, legend.stops.at(-1)),
    row(`${part}: no value`, legend.missing),
  ];
}

function sizeRows(part: string, title?: string, samples: SizeSample[] = []): Value[][] {
  if (title === undefined) return [];
  const marks = samples.map(({ value, size }, index) => row(`${part}: ${index + 1}`, value, undefined, size));
  return [row(part, title), ...marks];
}

/** A row for each thing that the legend shows. */
export function legendTable(legend: Legend): Table {
  const { lit } = legend;
  return {
    columns: ['part', 'value', 'color', 'size'],
    rows: [
      ...colorRows('colour', legend.color),
      ...sizeRows('size', legend.size, legend.sizeSamples),
      ...colorRows('edge colour', legend.edgeColor),
      ...sizeRows('edge width', legend.edgeSize, legend.edgeSizeSamples),
      ...(lit ? [row('lit', [lit.title, lit.nodeCount, lit.edgeCount])] : []),
    ],
  };
}

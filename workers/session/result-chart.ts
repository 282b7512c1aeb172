import type { ChartAxis, TableChart } from '@/engine/operations/operation';
import { GROUP_COLORS } from '@/engine/scene/palette';
import type { Row } from '@/engine/store/database';
import { findNodes } from '@/engine/store/search';
import { wordsForValue } from '@/engine/store/wording';
import type { Current } from './current';
import { nameNodes, type Styled } from './nodes';
import { findTable } from './results';

/** Each line needs a colour of its own, and each point room for its label. */
const MOST_SERIES = { lines: GROUP_COLORS.length, points: 50 };
const MOST_POINTS = 2000;

export type Point = [x: number, y: number];

export interface Series {
  label: string;
  /** The node that it stands for, while the graph still has it. */
  node?: number;
  /** From left to right. */
  points: Point[];
}

function placeOn({ column, isLog }: ChartAxis, row: Row): number | undefined {
  const value = row[column];
  return typeof value === 'number' && Number.isFinite(value) && (!isLog || value > 0) ? value : undefined;
}

/** Keeps the ends, and the lowest and highest of each stretch, so that no spike is lost. */
function thinned(points: Point[]): Point[] {
  if (points.length <= MOST_POINTS) return points;
  const stride = Math.ceil(points.length / (MOST_POINTS / 2 - 1));
  const kept = new Set([points[0], points[points.length - 1]]);
  for (let start = 0; start < points.length; start += stride) {
    const stretch = points.slice(start, start + stride);
    kept.add(stretch.reduce((lowest, point) => (point[1] < lowest[1] ? point : lowest)));
    kept.add(stretch.reduce((highest, point) => (point[1] > highest[1] ? point : highest)));
  }
  return points.filter((point) => kept.has(point));
}

function seriesName({ series, y }: TableChart, row: Row): string {
  if (!series) return y.title;
  const value = wordsForValue(row[series.column]);
  return series.names?.[value] ?? value;
}

/** The first series of the table, in the order in which it names them. */
export function seriesOf(table: Row[], chart: TableChart) {
  const byName = new Map<string, Point[]>();
  let unplaced = 0;
  for (const row of table) {
    const [x, y] = [placeOn(chart.x, row), placeOn(chart.y, row)];
    if (x === undefined || y === undefined) {
      unplaced++;
      continue;
    }
    const name = seriesName(chart, row);
    const points = byName.get(name) ?? [];
    points.push([x, y]);
    byName.set(name, points);
  }
  const first = [...byName].slice(0, MOST_SERIES[chart.kind] + (chart.series?.firstIs ? 1 : 0));
  return {
    series: first.map(
      ([label, points]): Series => ({ label, points: thinned(points.sort(([a], [b]) => a - b)) }),
    ),
    seriesCount: byName.size,
    unplaced,
    isThinned: first.some(([, points]) => points.length > MOST_POINTS),
  };
}

export type ChartFigures = ReturnType<typeof seriesOf>;

export async function resultChart(
  current: Current,
  { key, chart, style }: Styled & { key: number; chart: TableChart },
): Promise<ChartFigures> {
  const figures = seriesOf(findTable(current, key).table, chart);
  if (!chart.series?.isNode) return figures;
  const ids = figures.series.map(({ label }) => label);
  const named = await nameNodes(current, { nodes: await findNodes(current.analysis.graph, ids), style });
  const series = figures.series.map((line) => {
    const { node, label = line.label } = named.find(({ id }) => id === line.label) ?? {};
    return { ...line, node, label };
  });
  return { ...figures, series };
}

import { topRows } from '@/engine/algorithms/top';
import { Random } from '@/engine/core/random';
import type { Chart } from '@/engine/scene/chart';
import { fitsAxis } from '@/engine/store/bins';
import type { Graph } from '@/engine/store/graph';
import { readLabels } from '@/engine/store/rows';
import { numbersIn, remember } from '@/workers/session/bars';
import { rowsWhere, selectedMask } from '@/workers/session/selection';

const MOST_POINTS = 3000;
const MOST_EXTRA_SELECTED = 500;
/** A sample would miss the hubs, so this many at each end of each axis are always drawn. */
const EXTREMES = 50;

function sample(rows: number[], count: number): number[] {
  if (rows.length <= count) return rows;
  return Array.from(new Random(1).permutation(rows.length).subarray(0, count), (index) => rows[index]);
}

function extremes(rows: number[], values: Float64Array): number[] {
  const ranked = (sign: number) =>
    topRows(
      rows.map((row) => sign * values[row]),
      EXTREMES,
    );
  return [...ranked(1), ...ranked(-1)].map((index) => rows[index]);
}

export async function scatter(graph: Graph, { x, y, logX, logY }: Chart) {
  const xs = await numbersIn(graph, 'nodes', x.name);
  const ys = await numbersIn(graph, 'nodes', y.name);
  const fits = (node: number) => fitsAxis(xs[node], logX) && fitsAxis(ys[node], logY);
  async function pointsOf(nodes: number[]) {
    const labels = await readLabels(graph, nodes);
    return nodes.map((node, index) => ({ node, x: xs[node], y: ys[node], label: labels[index] }));
  }

  const { usual, total } = await remember(graph, ['scatter', x.name, y.name, logX, logY], async () => {
    const all = rowsWhere(xs.length, fits);
    const drawn = new Set([...sample(all, MOST_POINTS), ...extremes(all, xs), ...extremes(all, ys)]);
    return { usual: await pointsOf([...drawn]), total: all.length };
  });
  const mask = selectedMask(graph, 'nodes');
  const isDrawn = new Set(usual.map(({ node }) => node));
  const missed = rowsWhere(xs.length, (node) => mask[node] && fits(node) && !isDrawn.has(node));
  const points = [...usual, ...(await pointsOf(sample(missed, MOST_EXTRA_SELECTED)))]
    .map((point) => ({ ...point, isSelected: mask[point.node] === 1 }))
    .sort((a, b) => a.x - b.x || a.y - b.y);
  return { kind: 'scatter' as const, points, total, leftOut: xs.length - total };
}

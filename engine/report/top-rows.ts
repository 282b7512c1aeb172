import { cssColor } from '@/engine/core/colors';
import { type Markup, markup } from '@/engine/pictures/markup';
import type { StepAnswer } from '@/engine/recipe/outcome';
import type { Scene } from '@/engine/scene/scene';
import { isNumeric, type Side, type StoredColumn } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { highestRows } from '@/engine/store/order';
import { readAt, readLabels } from '@/engine/store/rows';
import { formatValue } from '@/engine/store/wording';
import { MOST_COLUMNS, type ReportColumn, TOP_ROWS, table } from './table';

/** A node's colour in the picture, if it has a disc of its own there. */
function swatchOf({ nodes, legend, place }: Scene, row: number): string | undefined {
  const node = legend.color && !place?.groups ? nodes.rows.indexOf(row) : -1;
  return node < 0 ? undefined : cssColor(nodes.colors[node]);
}

async function nameColumns(graph: Graph, scene: Scene, side: Side, rows: number[]): Promise<ReportColumn[]> {
  const named = async (title: string, nodes: number[]) => ({
    title,
    values: await readLabels(graph, nodes),
    format: String,
    swatches: nodes.map((node) => swatchOf(scene, node)),
  });
  if (side === 'nodes') return [await named('Node', rows)];
  const { sources, targets } = graph.topology.edges;
  return [
    await named(
      'Source',
      rows.map((edge) => sources[edge]),
    ),
    await named(
      'Target',
      rows.map((edge) => targets[edge]),
    ),
  ];
}

async function topTable(
  graph: Graph,
  scene: Scene,
  side: Side,
  score: StoredColumn | undefined,
): Promise<Markup> {
  const highest = score ? await highestRows(graph, score, TOP_ROWS) : [];
  // When all scores are equal, no row leads.
  const isRanked = score && highest.length > 0;
  const rows = isRanked
    ? highest
    : Array.from({ length: Math.min(TOP_ROWS, graph.count(side)) }, (_, row) => row);
  const names = await nameColumns(graph, scene, side, rows);
  const others = graph.columns[side].filter((column) => column !== score && column !== graph.labelColumn());
  const from = (origin: string) => others.filter((column) => column.origin === origin);
  const shown = [...(score ? [score] : []), ...from('step'), ...from('file')].slice(
    0,
    MOST_COLUMNS - names.length,
  );
  const values = await readAt(graph, shown, rows);
  const columns = shown.map((column, index) => ({
    title: column.title,
    values: values[index],
    format: (value: Value) => formatValue(value, column),
  }));
  return table(isRanked ? `The highest ${side} by ${score.title}` : `The first ${side}`, [
    ...names,
    ...columns,
  ]);
}

/** The nodes that lead on the latest score, and likewise the edges if a step scored them. */
export async function topRowsSection(
  graph: Graph,
  scene: Scene,
  answers: StepAnswer[],
): Promise<Markup | undefined> {
  if (graph.count('nodes') === 0) return undefined;
  const latestScore = (side: Side) =>
    answers
      .flatMap(({ columns }) => columns)
      .filter(({ on, show }) => on === side && show === 'size')
      .flatMap(({ name }) =>
        graph.columns[side].filter((column) => column.name === name && isNumeric(column)),
      )
      .at(-1);
  const nodes = await topTable(graph, scene, 'nodes', latestScore('nodes'));
  const edgeScore = latestScore('edges');
  return markup`<h2>Top rows</h2>\n${nodes}${edgeScore && (await topTable(graph, scene, 'edges', edgeScore))}`;
}

import { cssColor } from '@/engine/core/colors';
import type { Appearance, WriteRequest } from '@/engine/formats/format';
import { LEGEND_KEY, type Legend, legendOf, legendText } from '@/engine/formats/parsing/legend';
import { pageScale } from '@/engine/formats/parsing/page';
import { valueText } from '@/engine/formats/values';
import { readBoxes } from '@/engine/store/boxes';
import type { Side, StoredColumn } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { readColumn, scanRows } from '@/engine/store/rows';
import { POINTS_PER_INCH, SHAPED_STYLE, STYLE } from './style';

const MOST_LABELLED_NODES = 200;
const DRAWING_NAMES = ['pos', 'width', 'height', 'fillcolor', 'shape', 'penwidth', 'xlabel'];
// Graphviz would open a file that these name, and merge parallel edges that share a `key`.
const UNSAFE_NAMES: Record<Side, string[]> = { nodes: ['image', 'shapefile'], edges: ['key'] };

/** Backslashes are doubled, as Graphviz draws them. Long text is cut up, since its scanner stops at 16 kB. */
function quote(text: string): string {
  const pieces = text.length > 2000 ? (text.match(/.{1,2000}/gsu) as string[]) : [text];
  return pieces.map((piece) => `"${piece.replace(/["\\]/g, '\\$&')}"`).join(' + ');
}

/** Graphviz draws "&lt;" as "<". */
const quoteLabel = (value: Value) => quote(valueText(value).replaceAll('&', '&amp;'));

function attributeList(names: string[], values: Value[], drawn: string[] = []): string {
  const pairs = values.flatMap((value, index) => {
    if (value === null) return [];
    const text = valueText(value);
    // Bare where DOT allows, so that a number can be told from text that looks like one.
    const isBare = typeof value !== 'string' && /^(-?[\d.]+|true|false)$/.test(text);
    return `${names[index]}=${isBare ? text : quote(text)}`;
  });
  return pairs.length + drawn.length > 0 ? ` [${[...pairs, ...drawn].join(', ')}]` : '';
}

function drawing(appearance: Appearance, isShaped: boolean): (node: number) => string[] {
  const sides = isShaped ? ['width', 'height'] : ['width'];
  const { x, y, sizes, colors } = appearance;
  const scale = pageScale(appearance);
  return (node) => [
    `pos="${(scale * x[node]).toFixed(2)},${(scale * y[node]).toFixed(2)}"`,
    ...sides.map((side) => `${side}=${((2 * sizes[node]) / POINTS_PER_INCH).toFixed(3)}`),
    `fillcolor="${cssColor(colors[node])}"`,
  ];
}

async function* nodeLines(
  graph: Graph,
  legend: Legend,
  appearance?: Appearance,
  boxes?: Uint8Array,
): AsyncGenerator<string> {
  const names = legend.nodes.map(({ key }) => quote(key));
  const draw = appearance && drawing(appearance, boxes !== undefined);
  const labelIndex = graph.columns.nodes.indexOf(graph.labelColumn());
  const isLabelled = graph.count('nodes') <= MOST_LABELLED_NODES;
  let node = 0;
  for await (const rows of scanRows(graph, 'nodes')) {
    const lines = rows.map(([id, ...values]) => {
      const drawn = draw?.(node) ?? [];
      if (draw && isLabelled) drawn.push(`xlabel=${quoteLabel(values[labelIndex] ?? id)}`);
      if (boxes) drawn.push(`shape=${boxes[node] ? 'box' : 'ellipse'}`);
      node++;
      return `  ${quote(id as string)}${attributeList(names, values, drawn)};\n`;
    });
    yield lines.join('');
  }
}

async function* edgeLines(graph: Graph, legend: Legend): AsyncGenerator<string> {
  const names = legend.edges.map(({ key }) => quote(key));
  const arrow = graph.topology.directed ? '->' : '--';
  for await (const rows of scanRows(graph, 'edges')) {
    const lines = rows.map(
      ([source, target, ...values]) =>
        `  ${quote(source as string)} ${arrow} ${quote(target as string)}${attributeList(names, values)};\n`,
    );
    yield lines.join('');
  }
}

/** A node without a value is in no cluster. */
async function* clusterLines(graph: Graph, column: StoredColumn): AsyncGenerator<string> {
  const ids = await readColumn(graph, graph.ids);
  const groups = new Map<Value, string[]>();
  for (const [node, value] of (await readColumn(graph, column)).entries()) {
    if (value === null) continue;
    const members = groups.get(value) ?? [];
    members.push(`    ${quote(ids[node] as string)};\n`);
    groups.set(value, members);
  }
  for (const [index, [value, members]] of [...groups].entries()) {
    yield `  subgraph cluster_${index} {\n    label=${quoteLabel(value)};\n${members.join('')}  }\n`;
  }
}

const styleList = (style: ReadonlyMap<string, string>) =>
  Array.from(style, ([key, text]) => `${key}=${quote(text)}`).join(', ');

export async function* writeDot(
  graph: Graph,
  { appearance, clusterBy }: WriteRequest,
): AsyncGenerator<string> {
  const groups = clusterBy === undefined ? undefined : graph.column('nodes', clusterBy);
  const boxes = await readBoxes(graph);
  const shaping = boxes ? ['shape', ...(appearance ? SHAPED_STYLE.keys() : [])] : [];
  const nodes = [...UNSAFE_NAMES.nodes, ...(appearance ? DRAWING_NAMES : []), ...shaping];
  const legend = legendOf(graph, { ...UNSAFE_NAMES, nodes });
  yield `${graph.topology.directed ? 'digraph' : 'graph'} {\n  ${LEGEND_KEY}=${quote(legendText(legend))};\n`;
  if (appearance) {
    // The `nop` engine draws nodes where they are. Clusters need an engine that makes room for their boxes.
    yield `  graph [${groups ? '' : 'layout=nop, '}outputorder=edgesfirst];\n`;
    const nodeStyle = new Map([...STYLE.nodes, ...(boxes ? SHAPED_STYLE : [])]);
    yield `  node [${styleList(nodeStyle)}];\n  edge [${styleList(STYLE.edges)}];\n`;
  }
  yield* nodeLines(graph, legend, appearance, boxes);
  if (groups) yield* clusterLines(graph, groups);
  yield* edgeLines(graph, legend);
  yield '}\n';
}

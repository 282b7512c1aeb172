import { freeName } from '@/engine/core/words';
import type { Appearance, WriteRequest } from '@/engine/formats/format';
import { hexColor, valueText } from '@/engine/formats/values';
import type { Side } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { scanRows } from '@/engine/store/rows';

const POINTS_PER_INCH = 72;
const MOST_LABELLED_NODES = 200;
const DRAWING_NAMES = ['pos', 'width', 'height', 'fillcolor', 'shape', 'penwidth', 'xlabel'];
// Graphviz would open a file that these name, and merge parallel edges that share a `key`.
const UNSAFE_NAMES: Record<Side, string[]> = { nodes: ['image', 'shapefile'], edges: ['key'] };

/** Backslashes are doubled, as Graphviz draws them. Long text is cut up, since its scanner stops at 16 kB. */
function quote(text: string): string {
  const pieces = text.length > 2000 ? (text.match(/.{1,2000}/gsu) as string[]) : [text];
  return pieces.map((piece) => `"${piece.replace(/["\\]/g, '\\$&')}"`).join(' + ');
}

function attributeNames(graph: Graph, side: Side, reserved: string[]): string[] {
  const names = graph.columns[side].map((column) => column.name);
  return names.map((name) => quote(reserved.includes(name) ? freeName(name, names) : name));
}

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

function span(values: Float32Array): number {
  const least = values.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  return values.reduce((most, value) => Math.max(most, value - least), 0);
}

/** A layout has no unit, so it is scaled to a page on which nodes of screen size have room. */
function drawing({ x, y, sizes, colors }: Appearance): (node: number) => string[] {
  const scale = Math.max(720, 20 * Math.sqrt(x.length)) / (Math.max(span(x), span(y)) || 1);
  return (node) => [
    `pos="${(scale * x[node]).toFixed(2)},${(scale * y[node]).toFixed(2)}"`,
    `width=${((2 * sizes[node]) / POINTS_PER_INCH).toFixed(3)}`,
    `fillcolor="${hexColor(colors[node])}"`,
  ];
}

async function* nodeLines(graph: Graph, appearance?: Appearance): AsyncGenerator<string> {
  const names = attributeNames(graph, 'nodes', [...UNSAFE_NAMES.nodes, ...(appearance ? DRAWING_NAMES : [])]);
  const draw = appearance && drawing(appearance);
  const labelIndex = graph.columns.nodes.indexOf(graph.labelColumn());
  const isLabelled = graph.count('nodes') <= MOST_LABELLED_NODES;
  let node = 0;
  for await (const rows of scanRows(graph, 'nodes')) {
    const lines = rows.map(([id, ...values]) => {
      const drawn = draw?.(node++);
      // Graphviz draws "&lt;" as "<".
      const label = valueText(values[labelIndex] ?? id).replaceAll('&', '&amp;');
      if (isLabelled) drawn?.push(`xlabel=${quote(label)}`);
      return `  ${quote(id as string)}${attributeList(names, values, drawn)};\n`;
    });
    yield lines.join('');
  }
}

async function* edgeLines(graph: Graph): AsyncGenerator<string> {
  const names = attributeNames(graph, 'edges', UNSAFE_NAMES.edges);
  const arrow = graph.topology.directed ? '->' : '--';
  for await (const rows of scanRows(graph, 'edges')) {
    const lines = rows.map(
      ([source, target, ...values]) =>
        `  ${quote(source as string)} ${arrow} ${quote(target as string)}${attributeList(names, values)};\n`,
    );
    yield lines.join('');
  }
}

export async function* writeDot(graph: Graph, { appearance }: WriteRequest): AsyncGenerator<string> {
  yield `${graph.topology.directed ? 'digraph' : 'graph'} {\n`;
  if (appearance) {
    // The `nop` engine draws nodes where they are.
    yield '  graph [layout=nop, outputorder=edgesfirst];\n';
    yield '  node [shape=point, penwidth=0, fontname="Helvetica", fontsize=10];\n';
    yield '  edge [color="#b4b9c2", arrowsize=0.5];\n';
  }
  yield* nodeLines(graph, appearance);
  yield* edgeLines(graph);
  yield '}\n';
}

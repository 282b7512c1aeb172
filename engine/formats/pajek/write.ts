import { cssColor } from '@/engine/core/colors';
import type { Appearance, WriteRequest } from '@/engine/formats/format';
import {
  type KeyedColumn,
  LEGEND_KEY,
  legendOf,
  legendText,
  plainKey,
} from '@/engine/formats/parsing/legend';
import { weightColumn } from '@/engine/formats/parsing/numbering';
import { frameOf } from '@/engine/formats/parsing/page';
import { valueText } from '@/engine/formats/values';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { scanRows } from '@/engine/store/rows';

/** Pajek's own parameters and shapes, and the names that NetworkX and igraph give them. */
const RESERVED = {
  nodes: `x_fact y_fact s_size ic bc bw phi r q la lr lphi lc fos font url sh size x y z shape name color
    ellipse box diamond triangle cross empty house man woman`.split(/\s+/),
  edges: 'w c p s a b ap l lp lr lphi lc la fos font h1 h2 k1 k2 a1 a2 key color'.split(' '),
};
const MARGIN = 0.05;

/** Pajek has no escapes but character codes. NetworkX would undo a backslash before another or a quote. */
function quote(text: string): string {
  return `"${text.replace(/"|(?!\t)\p{Cc}|&(?=#\d+;)|\\(?=\\|$)/gu, (letter) => `&#${letter.charCodeAt(0)};`)}"`;
}

function parameters(columns: KeyedColumn[], values: Value[], skipped = -1): string {
  const parameter = ({ key, type }: KeyedColumn, at: number) => {
    if (values[at] === null || at === skipped) return '';
    return ` ${key} ${type === 'text' ? quote(valueText(values[at])) : valueText(values[at])}`;
  };
  return columns.map(parameter).join('');
}

/** Pajek draws in a unit square, with y growing downwards. */
function drawing(appearance: Appearance): (node: number) => string {
  const { x, y, colors } = appearance;
  const { left, bottom, side } = frameOf(appearance);
  const inset = (distance: number) => (MARGIN + ((1 - 2 * MARGIN) * distance) / side).toFixed(6);
  return (node) =>
    ` ${inset(x[node] - left)} ${inset(side - y[node] + bottom)} ellipse ic "${cssColor(colors[node])}"`;
}

/** Pajek numbers its vertices, so a node's id is its label, which is where NetworkX and igraph look for it. */
export async function* writePajek(graph: Graph, { appearance }: WriteRequest): AsyncGenerator<string> {
  const weight = weightColumn(graph);
  const weightAt = weight ? graph.columns.edges.indexOf(weight) : -1;
  const legend = legendOf(graph, { ...RESERVED, edges: [...RESERVED.edges, 'weight'] }, plainKey);
  if (weight) legend.edges[weightAt].key = 'weight';
  yield `% ${LEGEND_KEY} ${legendText(legend)}\n*Vertices ${graph.count('nodes')}\n`;

  const draw = appearance ? drawing(appearance) : () => (legend.nodes.length > 0 ? ' 0 0 ellipse' : '');
  let node = 0;
  for await (const rows of scanRows(graph, 'nodes')) {
    const lines = rows.map(([id, ...values]) => {
      const drawn = draw(node++);
      return `${node} ${quote(id as string)}${drawn}${parameters(legend.nodes, values)}\n`;
    });
    yield lines.join('');
  }

  const { directed, sources, targets } = graph.topology.edges;
  yield directed ? '*Arcs\n' : '*Edges\n';
  let edge = 0;
  for await (const rows of scanRows(graph, 'edges')) {
    const lines = rows.map(([, , ...values]) => {
      const ends = `${sources[edge] + 1} ${targets[edge] + 1}`;
      edge++;
      const rest = parameters(legend.edges, values, weightAt);
      // Parameters must follow a weight.
      const value = values[weightAt] ?? (rest ? 1 : null);
      return `${ends}${value === null ? '' : ` ${valueText(value)}`}${rest}\n`;
    });
    yield lines.join('');
  }
}

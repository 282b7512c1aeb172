import { cssColor } from '@/engine/core/colors';
import type { Appearance, WriteRequest } from '@/engine/formats/format';
import { hasParallelEdges } from '@/engine/formats/parallel-edges';
import {
  type KeyedColumn,
  LEGEND_KEY,
  legendOf,
  legendText,
  plainKey,
} from '@/engine/formats/parsing/legend';
import { pageScale } from '@/engine/formats/parsing/page';
import { valueText } from '@/engine/formats/values';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { scanRows } from '@/engine/store/rows';

const RESERVED = {
  nodes: ['id', 'label', 'graphics'],
  edges: ['source', 'target', 'key', 'directed', 'graphics'],
};
const ENTITIES: Record<string, string> = { '"': '&quot;', '&': '&amp;' };

/** GML is ASCII, and NetworkX refuses anything else. A last backslash could be taken for an escape. */
function quote(text: string): string {
  return `"${text.replace(/["&]|[^\t -~]|\\$/gu, (letter) => ENTITIES[letter] ?? `&#${letter.codePointAt(0)};`)}"`;
}

function spell(value: Value, { type }: KeyedColumn): string {
  if (type === 'text') return quote(valueText(value));
  // A real number has a point, even before an exponent.
  return type === 'number' ? valueText(value).replace(/^-?\d+(?=e|$)/, '$&.0') : String(Number(value));
}

function entries(columns: KeyedColumn[], values: Value[]): string {
  const entry = (column: KeyedColumn, at: number) =>
    values[at] === null ? '' : `    ${column.key} ${spell(values[at], column)}\n`;
  return columns.map(entry).join('');
}

function graphics(appearance: Appearance): (node: number) => string {
  const { x, y, sizes, colors } = appearance;
  const scale = pageScale(appearance);
  return (node) => {
    const place = `x ${(scale * x[node]).toFixed(2)} y ${(-scale * y[node]).toFixed(2)}`;
    const width = (2 * sizes[node]).toFixed(2);
    return `    graphics [ ${place} w ${width} h ${width} fill "${cssColor(colors[node])}" ]\n`;
  };
}

/** GML's ids are integers, so a node's id is its `label`, which is where NetworkX looks for it. */
export async function* writeGml(graph: Graph, { appearance }: WriteRequest): AsyncGenerator<string> {
  const legend = legendOf(graph, RESERVED, plainKey);
  yield `graph [\n  directed ${Number(graph.topology.directed)}\n`;
  if (await hasParallelEdges(graph)) yield '  multigraph 1\n';
  yield `  ${LEGEND_KEY} "${legendText(legend)}"\n`;

  const draw = appearance && graphics(appearance);
  let node = 0;
  for await (const rows of scanRows(graph, 'nodes')) {
    const lists = rows.map(([id, ...values]) => {
      const names = `    id ${node}\n    label ${quote(id as string)}\n`;
      const drawn = draw?.(node) ?? '';
      node++;
      return `  node [\n${names}${entries(legend.nodes, values)}${drawn}  ]\n`;
    });
    yield lists.join('');
  }

  const { sources, targets } = graph.topology.edges;
  let edge = 0;
  for await (const rows of scanRows(graph, 'edges')) {
    const lists = rows.map((cells) => {
      const ends = `    source ${sources[edge]}\n    target ${targets[edge]}\n`;
      edge++;
      return `  edge [\n${ends}${entries(legend.edges, cells.slice(2))}  ]\n`;
    });
    yield lists.join('');
  }
  yield ']\n';
}

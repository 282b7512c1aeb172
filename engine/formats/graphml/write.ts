import { valueText } from '@/engine/formats/values';
import { XML_DECLARATION, XML_TYPES, xmlText } from '@/engine/formats/xml-text';
import { KEY_NAMES, type Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { type Cells, scanRows } from '@/engine/store/rows';

const ELEMENTS = { nodes: 'node', edges: 'edge' };

const keyId = (side: Side, column: number) => `${side[0]}${column}`;

function keyLines(graph: Graph, side: Side): string[] {
  return graph.columns[side].map(
    ({ name, type }, column) =>
      `  <key id="${keyId(side, column)}" for="${ELEMENTS[side]}" attr.name="${xmlText(name)}" attr.type="${XML_TYPES[type]}"/>\n`,
  );
}

function itemLine(side: Side, cells: Cells): string {
  const keys = KEY_NAMES[side].map((name, index) => `${name}="${xmlText(cells[index] as string)}"`);
  const data = cells
    .slice(keys.length)
    .map((value, column) =>
      value === null ? '' : `<data key="${keyId(side, column)}">${xmlText(valueText(value))}</data>`,
    )
    .join('');
  return `    <${ELEMENTS[side]} ${keys.join(' ')}${data ? `>${data}</${ELEMENTS[side]}>` : '/>'}\n`;
}

export async function* writeGraphml(graph: Graph): AsyncGenerator<string> {
  yield `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  yield [...keyLines(graph, 'nodes'), ...keyLines(graph, 'edges')].join('');
  yield `  <graph edgedefault="${graph.topology.directed ? 'directed' : 'undirected'}">\n`;
  for (const side of ['nodes', 'edges'] as const) {
    for await (const rows of scanRows(graph, side)) yield rows.map((cells) => itemLine(side, cells)).join('');
  }
  yield '  </graph>\n</graphml>\n';
}

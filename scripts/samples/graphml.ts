import type Graph from 'graphology';
import { XML_DECLARATION, xmlText } from '@/engine/formats/xml-text';

type Attributes = Record<string, unknown>;

function typeOf(values: unknown[]): string {
  if (values.every(Number.isInteger)) return 'int';
  return typeof values[0] === 'number' ? 'double' : 'string';
}

function keysOf(side: string, rows: Attributes[]): string[] {
  return Object.keys(rows[0]).map((name) => {
    const type = typeOf(rows.map((row) => row[name]));
    return `<key id="${name}" for="${side}" attr.name="${name}" attr.type="${type}"/>`;
  });
}

function dataOf(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => `<data key="${name}">${xmlText(String(value))}</data>`)
    .join('');
}

/** Apart from the engine's own writer, whose output may change between releases. */
export function toGraphml(graph: Graph, credit: string): string {
  const nodes = graph.mapNodes((_, attributes) => attributes);
  const edges = graph.mapEdges((_, attributes) => attributes);
  return [
    `${XML_DECLARATION}<!-- ${credit} -->`,
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keysOf('node', nodes),
    ...keysOf('edge', edges),
    `<graph edgedefault="${graph.type}">`,
    ...graph.mapNodes((id, attributes) => `<node id="${xmlText(id)}">${dataOf(attributes)}</node>`),
    ...graph.mapEdges(
      (_, attributes, source, target) =>
        `<edge source="${xmlText(source)}" target="${xmlText(target)}">${dataOf(attributes)}</edge>`,
    ),
    '</graph>',
    '</graphml>\n',
  ].join('\n');
}

import type { Appearance, WriteRequest } from '@/engine/formats/format';
import { typedText } from '@/engine/formats/values';
import { XML_DECLARATION, XML_TYPES, xmlText } from '@/engine/formats/xml-text';
import { isNumeric, KEY_NAMES, type Side, type StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { type Cells, scanRows } from '@/engine/store/rows';

// The newest version that every release of Gephi and NetworkX opens.
const NAMESPACE = 'http://www.gexf.net/1.2draft';
const ELEMENTS = { nodes: 'node', edges: 'edge' };

/** Where a column's values go: on the element itself, in a declared attribute, or both. */
type PlacedColumn = StoredColumn & { isOnElement: boolean; isDeclared: boolean };

async function isComplete(graph: Graph, { table, field }: StoredColumn): Promise<boolean> {
  return (await graph.database.rows(`SELECT 1 FROM ${table} WHERE ${field} IS NULL LIMIT 1`)).length === 0;
}

/** An element's label can only be text, and its weight only a number that is 1 where it is missing. */
async function placeColumns(graph: Graph, side: Side): Promise<PlacedColumn[]> {
  const placed: PlacedColumn[] = [];
  for (const column of graph.columns[side]) {
    const isLabel = column.name === 'label';
    const isWeight =
      side === 'edges' && column.name === 'weight' && isNumeric(column) && (await isComplete(graph, column));
    const isDeclared = isLabel ? column.type !== 'text' : !isWeight;
    placed.push({ ...column, isOnElement: isLabel || isWeight, isDeclared });
  }
  return placed;
}

function declarations(side: Side, columns: PlacedColumn[]): string {
  const lines = columns.flatMap(({ name, type, isDeclared }, id) =>
    isDeclared ? `      <attribute id="${id}" title="${xmlText(name)}" type="${XML_TYPES[type]}"/>\n` : [],
  );
  return lines.length
    ? `    <attributes class="${ELEMENTS[side]}">\n${lines.join('')}    </attributes>\n`
    : '';
}

function viz({ x, y, sizes, colors }: Appearance, node: number): string {
  const short = (value: number) => Number(value.toPrecision(7));
  const rgb = colors[node];
  return (
    `<viz:color r="${rgb >> 16}" g="${(rgb >> 8) & 255}" b="${rgb & 255}"/>` +
    `<viz:position x="${short(x[node])}" y="${short(y[node])}" z="0"/>` +
    `<viz:size value="${short(sizes[node])}"/>`
  );
}

/** Edges get no id: readers make their own, and NetworkX would put it in the place of a column `id`. */
function itemLine(side: Side, columns: PlacedColumn[], cells: Cells, looks = ''): string {
  const keys = KEY_NAMES[side];
  let tag = keys.map((name, index) => ` ${name}="${xmlText(cells[index] as string)}"`).join('');
  let values = '';
  for (const [id, { name, type, isOnElement, isDeclared }] of columns.entries()) {
    const value = cells[keys.length + id];
    if (value === null) continue;
    const text = xmlText(typedText(value, type));
    if (isOnElement) tag += ` ${name}="${text}"`;
    if (isDeclared) values += `<attvalue for="${id}" value="${text}"/>`;
  }
  const content = (values && `<attvalues>${values}</attvalues>`) + looks;
  return `      <${ELEMENTS[side]}${tag}${content ? `>${content}</${ELEMENTS[side]}>` : '/>'}\n`;
}

export async function* writeGexf(graph: Graph, { appearance }: WriteRequest): AsyncGenerator<string> {
  const columns = { nodes: await placeColumns(graph, 'nodes'), edges: await placeColumns(graph, 'edges') };
  yield `${XML_DECLARATION}<gexf xmlns="${NAMESPACE}" xmlns:viz="${NAMESPACE}/viz" version="1.2">\n`;
  yield `  <graph mode="static" defaultedgetype="${graph.topology.directed ? 'directed' : 'undirected'}">\n`;
  yield declarations('nodes', columns.nodes) + declarations('edges', columns.edges);
  for (const side of ['nodes', 'edges'] as const) {
    let node = 0;
    const nextLooks = () => (appearance && side === 'nodes' ? viz(appearance, node++) : '');
    yield `    <${side}>\n`;
    for await (const rows of scanRows(graph, side)) {
      yield rows.map((cells) => itemLine(side, columns[side], cells, nextLooks())).join('');
    }
    yield `    </${side}>\n`;
  }
  yield '  </graph>\n</gexf>\n';
}

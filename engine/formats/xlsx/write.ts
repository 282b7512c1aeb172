import { strToU8, Zip, ZipDeflate } from 'fflate';
import { InputError } from '@/engine/core/errors';
import { formatNumber, quoted } from '@/engine/core/words';
import { tableSide, type WriteRequest } from '@/engine/formats/format';
import { valueText } from '@/engine/formats/values';
import { XML_DECLARATION, xmlText } from '@/engine/formats/xml-text';
import type { Side } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { cellNames, scanRows } from '@/engine/store/rows';
import { DIRECTED_NAME, escapeCell } from './cells';

/** Excel's limits. The header takes the remaining row. */
const MOST_ROWS = 2 ** 20 - 1;
const LONGEST_CELL = 32_767;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPES = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

type Rows = AsyncIterable<Value[][]> | Value[][][];

const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

/** An inline string is text whatever it starts with, so nothing becomes a formula. */
function cellXml(value: Value, place: string): string {
  if (value === null) return '';
  if (typeof value === 'boolean') return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
  const text = valueText(value);
  if (Number.isFinite(value)) return `<c r="${place}"><v>${text}</v></c>`;
  if (text.length > LONGEST_CELL) {
    throw new InputError(
      `A cell of a workbook holds ${formatNumber(LONGEST_CELL)} characters, and ${quoted(text)} is longer. Write CSV or Parquet instead.`,
    );
  }
  return `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${xmlText(escapeCell(text))}</t></is></c>`;
}

async function* sheetXml(batches: Rows): AsyncGenerator<string> {
  const frozenHeader = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  yield `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">${frozenHeader}</sheetView></sheetViews><sheetData>`;
  let row = 0;
  function rowXml(cells: Value[]): string {
    row++;
    return `<row r="${row}">${cells.map((value, column) => cellXml(value, columnName(column) + row)).join('')}</row>`;
  }
  for await (const batch of batches) yield batch.map(rowXml).join('');
  yield '</sheetData></worksheet>';
}

const tooMany = (graph: Graph, side: Side) =>
  `A sheet holds ${formatNumber(MOST_ROWS)} rows, and this graph has ${formatNumber(graph.count(side))} ${side}. Write them as CSV or Parquet instead.`;

function sheetOf(graph: Graph, side: Side): { name: string; rows: Rows } {
  if (graph.count(side) > MOST_ROWS) return { name: 'Note', rows: [[[tooMany(graph, side)]]] };
  async function* rows() {
    yield [cellNames(graph, side)];
    yield* scanRows(graph, side);
  }
  return { name: side === 'nodes' ? 'Nodes' : 'Edges', rows: rows() };
}

function relationships(kind: string, targets: readonly string[]): string {
  const links = targets.map(
    (to, at) => `<Relationship Id="rId${at + 1}" Type="${LINKS}/${kind}" Target="${to}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

function partsOf(graph: Graph, sides: readonly Side[]): [string, AsyncIterable<string> | string[]][] {
  const sheets = sides.map((side, at) => ({
    ...sheetOf(graph, side),
    id: at + 1,
    path: `worksheets/sheet${at + 1}.xml`,
  }));
  const types = [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPES}.sheet.main+xml"/>`,
    ...sheets.map(({ path }) => `<Override PartName="/xl/${path}" ContentType="${TYPES}.worksheet+xml"/>`),
    '</Types>',
  ];
  const directed = String(graph.topology.directed).toUpperCase();
  const workbook = [
    `<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><bookViews><workbookView/></bookViews><sheets>`,
    ...sheets.map(({ name, id }) => `<sheet name="${name}" sheetId="${id}" r:id="rId${id}"/>`),
    `</sheets><definedNames><definedName name="${DIRECTED_NAME}">${directed}</definedName></definedNames></workbook>`,
  ];
  return [
    ['[Content_Types].xml', types],
    ['_rels/.rels', [relationships('officeDocument', ['xl/workbook.xml'])]],
    ['xl/workbook.xml', workbook],
    [
      'xl/_rels/workbook.xml.rels',
      [
        relationships(
          'worksheet',
          sheets.map(({ path }) => path),
        ),
      ],
    ],
    ...sheets.map(({ path, rows }): [string, AsyncIterable<string>] => [`xl/${path}`, sheetXml(rows)]),
  ];
}

/** Both tables, with the one that the name asks for first. The other gives way to a note if it is too long. */
export async function* writeXlsx(graph: Graph, { fileName }: WriteRequest): AsyncGenerator<Uint8Array> {
  const first = tableSide(fileName);
  if (graph.count(first) > MOST_ROWS) throw new InputError(tooMany(graph, first));
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [path, pieces] of partsOf(graph, [first, first === 'nodes' ? 'edges' : 'nodes'])) {
    const part = new ZipDeflate(path, { level: 3 });
    // A fixed date gives the same graph the same bytes.
    part.mtime = new Date(2000, 0, 1);
    zip.add(part);
    part.push(strToU8(XML_DECLARATION));
    for await (const piece of pieces) {
      part.push(strToU8(piece));
      yield* ready.splice(0);
    }
    part.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}

import { extensionOf, tableSide, type WriteRequest } from '@/engine/formats/format';
import { isNumberText, valueText } from '@/engine/formats/values';
import type { Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { cellNames, scanRows } from '@/engine/store/rows';

// Text that already starts with apostrophes gets one more, so that a reader can always take one off.
const FORMULA = /^'*[=+\-@\t\r]/;
const NEEDS_QUOTES = /[",;|\t\r\n]|^[\s'#%\uFEFF]|\s$/;

function cell(value: Value): string {
  const text = valueText(value);
  const isFormula = FORMULA.test(text) && !isNumberText(text);
  if (!isFormula && !NEEDS_QUOTES.test(text)) return text;
  return `"${isFormula ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

export const csvLine = (cells: Value[], separator = ','): string => `${cells.map(cell).join(separator)}\n`;

export async function* writeCsv(graph: Graph, { fileName }: WriteRequest): AsyncGenerator<string> {
  const side = tableSide(fileName);
  const separator = extensionOf(fileName) === 'tsv' ? '\t' : ',';
  const line = (cells: Value[]) => csvLine(cells, separator);
  yield line(cellNames(graph, side));
  for await (const rows of scanRows(graph, side)) yield rows.map(line).join('');
}

import { CONFIDENCE, defineFormat } from '@/engine/formats/format';
import type { SourceFile } from '@/engine/formats/source-file';
import { delimitedTables } from './read';
import { writeCsv } from './write';

/** Nearly any text splits into columns, so other formats are told apart first, lest they be misread. */
const OTHER_STARTS = [
  /^\s*(%%MatrixMarket|%PDF-)/i,
  /^\s*<(\?xml|!|[\w:]+(\s+[\w:]+=|>\s*[<\r\n]))/,
  /^\s*(\{\s*["}]|\[\s*[[{"\]])/,
  /^\*(vertices|network)\b/im,
  /^\s*graph\s*\[/m,
  /^\s*(strict\s+)?(di)?graph(\s+("[^"]*"|\w+))?\s*\{/im,
];

function sniff({ headText }: SourceFile): number {
  const start = headText.trimStart().slice(0, 4096);
  const isOther = OTHER_STARTS.some((pattern) => pattern.test(start));
  return start === '' || isOther ? CONFIDENCE.no : CONFIDENCE.possible;
}

export const csv = defineFormat({
  id: 'csv',
  title: 'CSV or edge list',
  extensions: ['csv', 'tsv'],
  mimeType: 'text/csv',
  keeps: 'Every column and result. Opens in any spreadsheet, R or pandas.',
  loses: ['direction'],
  isTable: true,
  sniff,
  tables: delimitedTables,
  options: ['separator', 'quote'],
  write: writeCsv,
});

import { cutShort } from '@/engine/core/words';
import { type Markup, markup } from '@/engine/pictures/markup';
import type { Value } from '@/engine/store/database';

export const TOP_ROWS = 10;
/** More would not fit across a printed page. */
export const MOST_COLUMNS = 8;
const LONGEST_CELL = 120;

export const cut = (text: string, longest = LONGEST_CELL): string => cutShort(text, longest);

export interface ReportColumn {
  title: string;
  values: Value[];
  format(value: Value): string;
  /** A CSS colour for each row, which ties it to the picture. */
  swatches?: (string | undefined)[];
}

export function table(caption: string, columns: ReportColumn[]): Markup {
  const classes = columns.map(({ values }) =>
    values.some((value) => typeof value === 'number') ? 'number' : 'text',
  );
  const heads = columns.map(
    ({ title }, index) => markup`<th scope="col" class="${classes[index]}">${cut(title)}</th>`,
  );
  const rows = columns[0].values.map((_, row) => {
    const cells = columns.map(({ values, format, swatches }, index) => {
      const swatch =
        swatches?.[row] && markup`<span class="swatch" style="background: ${swatches[row]}"></span>`;
      return markup`<td class="${classes[index]}">${swatch}${cut(format(values[row]))}</td>`;
    });
    return markup`<tr>${cells}</tr>\n`;
  });
  return markup`<table><caption>${caption}</caption><thead><tr>${heads}</tr></thead><tbody>\n${rows}</tbody></table>\n`;
}

/** Names, each with its value. */
export function facts(pairs: [string, string][]): Markup | false {
  const items = pairs.map(([name, value]) => markup`<div><dt>${name}</dt><dd>${value}</dd></div>`);
  return pairs.length > 0 && markup`<dl>${items}</dl>\n`;
}

export const warningsOf = (warnings: string[]): Markup[] =>
  warnings.map((warning) => markup`<p class="warning"><strong>Warning.</strong> ${warning}</p>\n`);

import { formatNumber } from '@/engine/core/words';

export const milliseconds = (ms: number) => `${formatNumber(Math.round(ms))} ms`;

/** A table that reads well in a terminal and can be pasted into the docs. */
export function markdownTable(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column].length)),
  );
  const line = (cells: string[]) =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

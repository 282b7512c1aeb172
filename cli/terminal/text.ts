import { once } from 'node:events';

// Control codes can repaint a terminal, and the bidirectional overrides can reorder a line.
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a file or a link, made safe to show on one line of a terminal. */
export function plain(text: string): string {
  return text.replace(UNSAFE, ' ');
}

/** Lines up the cells in columns. */
export function alignRows(rows: readonly string[][], indent = '  '): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column].length))) ?? [];
  return rows.map((row) =>
    (indent + row.map((cell, column) => cell.padEnd(widths[column])).join('  ')).trimEnd(),
  );
}

export function printLines(lines: readonly string[]): void {
  process.stdout.write(`${lines.map(plain).join('\n')}\n`);
}

/** Prints no faster than the reader takes it, so that a large report never piles up in memory. */
export async function printPieces(pieces: AsyncIterable<string | Uint8Array>): Promise<void> {
  for await (const piece of pieces) {
    if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
  }
}

export const HEADER_ROW = -1;

/** The cell that the keys act on. */
export interface Cursor {
  row: number;
  column: number;
}

interface Extent {
  rowCount: number;
  columnCount: number;
  rowsInView: number;
}

/** Where a key takes the cursor, or nothing when it is not a key that moves. `isFar` is Ctrl or Cmd. */
export function moveCursor(
  { row, column }: Cursor,
  key: string,
  isFar: boolean,
  { rowCount, columnCount, rowsInView }: Extent,
): Cursor | undefined {
  const [lastRow, lastColumn] = [rowCount - 1, columnCount - 1];
  const moves: Record<string, [number, number] | undefined> = {
    ArrowUp: [isFar ? 0 : row - 1, column],
    ArrowDown: [isFar ? lastRow : row + 1, column],
    ArrowLeft: [row, isFar ? 0 : column - 1],
    ArrowRight: [row, isFar ? lastColumn : column + 1],
    PageUp: [Math.max(0, row - rowsInView), column],
    PageDown: [row + rowsInView, column],
    Home: [isFar ? 0 : row, 0],
    End: [isFar ? lastRow : row, lastColumn],
  };
  const move = moves[key];
  return (
    move && {
      row: Math.max(HEADER_ROW, Math.min(lastRow, move[0])),
      column: Math.max(0, Math.min(lastColumn, move[1])),
    }
  );
}

import { type FocusEvent, type RefObject, useLayoutEffect, useRef, useState } from 'react';
import { type Cursor, HEADER_ROW } from './cursor';

/** The cell that an element is, by its `data-cell`. Anything inside a cell keeps its own keys. */
export function cellOf(target: EventTarget): Cursor | undefined {
  const [row, column] = (target as HTMLElement).dataset.cell?.split(' ').map(Number) ?? [];
  return row === undefined ? undefined : { row, column };
}

/** Keeps the cursor and the browser's focus together, in a table whose cells come and go. */
export function useCursor(scroller: RefObject<HTMLElement | null>, rowCount: number, columnCount: number) {
  const [wanted, setCursor] = useState<Cursor>({ row: HEADER_ROW, column: 0 });
  const [hasFocus, setHasFocus] = useState(false);
  const isMoving = useRef(false);
  const cursor = {
    row: Math.min(wanted.row, rowCount - 1),
    column: Math.min(wanted.column, columnCount - 1),
  };

  useLayoutEffect(() => {
    if (!isMoving.current) return;
    isMoving.current = false;
    const cell = scroller.current?.querySelector<HTMLElement>(`[data-cell="${cursor.row} ${cursor.column}"]`);
    cell?.focus({ preventScroll: true });
  });

  return {
    cursor,
    hasFocus,
    moveTo(next: Cursor) {
      isMoving.current = true;
      setCursor(next);
    },
    onFocus({ target }: FocusEvent) {
      setHasFocus(true);
      setCursor((before) => cellOf(target) ?? before);
    },
    onBlur: () => setHasFocus(false),
  };
}

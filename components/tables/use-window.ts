import { type RefObject, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

export const ROW_HEIGHT = 29;
const HEADER_HEIGHT = 33;
/** Browsers cap an element's height, Firefox at about twice this. A longer table scrolls to scale. */
const MAX_HEIGHT = 8_000_000;
const OVERSCAN = 8;
/** A drag of a longer table's scrollbar outruns the page, so there the body stays put and the rows move in it. */
const MOST_FREE_ROWS = 5000;
/** Rows are fetched in steps of this many, with one step to spare on either side. */
const PAGE_ROWS = 50;

function pageAround(start: number, end: number) {
  const first = Math.max(0, Math.floor(start / PAGE_ROWS) - 1);
  return { start: first * PAGE_ROWS, count: (Math.ceil(end / PAGE_ROWS) + 1 - first) * PAGE_ROWS };
}

/** Which rows of a long table are in view, and where to put them. */
export function useWindow(
  scroller: RefObject<HTMLElement | null>,
  rowCount: number,
  headerHeight = HEADER_HEIGHT,
) {
  const [{ scrollTop, viewHeight, ...across }, setView] = useState({
    scrollTop: 0,
    viewHeight: 0,
    scrollLeft: 0,
    viewWidth: 0,
  });
  const fullHeight = rowCount * ROW_HEIGHT;
  const height = Math.min(fullHeight, MAX_HEIGHT);
  const scale = fullHeight > height ? (fullHeight - viewHeight) / (height - viewHeight) : 1;

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = () =>
      setView({
        scrollTop: element.scrollTop,
        viewHeight: element.clientHeight - headerHeight,
        scrollLeft: element.scrollLeft,
        viewWidth: element.clientWidth,
      });
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    // React would otherwise draw the rows a frame after the scroll.
    const follow = () => flushSync(measure);
    element.addEventListener('scroll', follow);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', follow);
    };
  }, [scroller, headerHeight]);

  // At scale, a turn of the wheel would otherwise jump over rows.
  useEffect(() => {
    const element = scroller.current;
    if (!element || scale === 1) return;
    const slowDown = (event: WheelEvent) => {
      if (event.ctrlKey || event.shiftKey) return;
      event.preventDefault();
      element.scrollBy(event.deltaX, Math.sign(event.deltaY) * Math.ceil(Math.abs(event.deltaY) / scale));
    };
    element.addEventListener('wheel', slowDown, { passive: false });
    return () => element.removeEventListener('wheel', slowDown);
  }, [scroller, scale]);

  const passed = scrollTop * scale;
  const isHeld = rowCount > MOST_FREE_ROWS;
  const overscan = isHeld ? 1 : OVERSCAN;
  const start = Math.max(0, Math.floor(passed / ROW_HEIGHT) - overscan);
  const end = Math.min(rowCount, Math.ceil((passed + viewHeight) / ROW_HEIGHT) + overscan);
  return {
    height,
    headerHeight,
    bodyStyle: isHeld ? ({ position: 'sticky', top: headerHeight, height: viewHeight } as const) : { height },
    ...across,
    rowsInView: Math.max(1, Math.floor(viewHeight / ROW_HEIGHT)),
    firstVisible: Math.min(Math.ceil(passed / ROW_HEIGHT), rowCount - 1),
    start,
    end,
    /** The rows to fetch. */
    page: pageAround(start, end),
    topOf: (row: number) => row * ROW_HEIGHT - passed + (isHeld ? 0 : scrollTop),
    /** Scrolls no further than it takes to show the row. */
    reveal(row: number) {
      const top = row * ROW_HEIGHT;
      if (top < passed) scroller.current?.scrollTo({ top: Math.floor(top / scale) });
      else if (top + ROW_HEIGHT > passed + viewHeight) {
        scroller.current?.scrollTo({
          top: Math.ceil((top + ROW_HEIGHT - Math.max(viewHeight, ROW_HEIGHT)) / scale),
        });
      }
    },
  };
}

export type TableWindow = ReturnType<typeof useWindow>;

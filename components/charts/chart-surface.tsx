import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from 'react';
import type { Part } from '@/workers/session/charts/chart';
import { type Box, type Drawing, spanOf, type Target } from './drawing';
import { pixelOf } from './pointer';
import { ShownSvg } from './shown-svg';

/** A shorter drag is a click. */
const LEAST_DRAG = 4;

type Point = [number, number];

/** Of the targets under the point, the one whose middle is nearest; or -1. */
function targetAt(targets: Target[], [left, top]: Point): number {
  let [nearest, least] = [-1, Number.POSITIVE_INFINITY];
  for (const [index, { x, y }] of targets.entries()) {
    if (left < x[0] || left > x[1] || top < y[0] || top > y[1]) continue;
    const distance = Math.hypot(left - (x[0] + x[1]) / 2, top - (y[0] + y[1]) / 2);
    if (distance < least) [nearest, least] = [index, distance];
  }
  return nearest;
}

const styleOf = ({ x, y }: Box) => ({ left: x[0], top: y[0], width: x[1] - x[0], height: y[1] - y[0] });

interface ChartSurfaceProps {
  label: string;
  drawing: Drawing;
  /** With no part, the user chose nothing. */
  onChoose(part: Part | undefined, isAdding: boolean): void;
  /** Words for what the pointer or the keys are on. */
  onPoint(words: string | undefined): void;
}

/** Shows a drawing, and lets the pointer and the keys choose parts of it. */
export function ChartSurface({ label, drawing, onChoose, onPoint }: ChartSurfaceProps) {
  const { svg, targets } = drawing;
  const dragStart = useRef<Point>(undefined);
  const [brush, setBrush] = useState<Box>();
  const [active, setActive] = useState(-1);
  const [detail, setDetail] = useState<string>();

  const words = detail ?? targets[active]?.words;
  useEffect(() => {
    onPoint(words);
    return () => onPoint(undefined);
  }, [words, onPoint]);

  function pointAt(index: number, finer?: string) {
    setActive(index);
    setDetail(finer);
  }

  function draggedTo([x, y]: Point): Box | undefined {
    const [startX, startY] = dragStart.current ?? [x, y];
    if (Math.hypot(x - startX, y - startY) < LEAST_DRAG) return undefined;
    return { x: spanOf(startX, x), y: drawing.isAcrossOnly ? targets[0].y : spanOf(startY, y) };
  }

  function endDrag() {
    dragStart.current = undefined;
    setBrush(undefined);
  }

  function onPointerMove(event: PointerEvent) {
    const point = pixelOf(event);
    if (dragStart.current) setBrush(draggedTo(point));
    else pointAt(targetAt(targets, point), drawing.wordsAt?.(...point));
  }

  function onPointerUp(event: PointerEvent) {
    if (!dragStart.current) return;
    const box = draggedTo(pixelOf(event));
    const part = box ? drawing.partIn(box) : targets[targetAt(targets, pixelOf(event))]?.part;
    onChoose(part, event.shiftKey || event.ctrlKey || event.metaKey);
    endDrag();
  }

  function onKeyDown(event: KeyboardEvent) {
    const last = targets.length - 1;
    const next = { ArrowLeft: active - 1, ArrowRight: active + 1, Home: 0, End: last }[event.key];
    if (next !== undefined) pointAt(Math.max(0, Math.min(last, next)));
    else if (event.key === 'Enter' || event.key === ' ') onChoose(targets[active]?.part, event.shiftKey);
    else return;
    event.preventDefault();
  }

  const outlined = brush ?? targets[active];
  return (
    <div
      role="application"
      aria-label={label}
      aria-description="Left and Right move through the chart. Enter selects, and Shift Enter adds to the selection."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
      tabIndex={0}
      onPointerDown={(event) => {
        // A press at the very edge belongs to the divider between the panels.
        if (event.button !== 0 || event.defaultPrevented) return;
        dragStart.current = pixelOf(event);
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onLostPointerCapture={endDrag}
      onPointerLeave={() => pointAt(-1)}
      onBlur={() => pointAt(-1)}
      {...{ onPointerMove, onPointerUp, onKeyDown }}
      className="relative mx-auto w-fit cursor-crosshair touch-none -outline-offset-2 select-none"
    >
      <ShownSvg svg={svg} />
      {outlined && (
        <div
          style={styleOf(outlined)}
          className="pointer-events-none absolute rounded-sm bg-accent/10 ring-1 ring-accent/60"
        />
      )}
    </div>
  );
}

import { useEffect, useRef, useState } from 'react';
import type { Bin } from '@/engine/store/filters/bins';
import { rangeOfSpan, type Span, spanOfRange } from './range';
import { Sweep, type Target } from './sweep';

/** Ties a brush to a filter. The brush follows the pointer at once, and the filter as fast as it can. */
export function useBrush(bins: Bin[], target: Target) {
  const sweep = useRef<Sweep>(undefined);
  const [held, setHeld] = useState<{ span?: Span }>();

  function onEnd(): void {
    void sweep.current?.end();
    sweep.current = undefined;
    setHeld(undefined);
  }

  function onMove(span: Span | undefined): void {
    sweep.current ??= new Sweep(target);
    setHeld({ span });
    void sweep.current.move(rangeOfSpan(bins, span));
  }

  useEffect(() => onEnd, []);
  return {
    span: held ? held.span : spanOfRange(bins, target.filter),
    isHeld: held !== undefined,
    onMove,
    onEnd,
  };
}

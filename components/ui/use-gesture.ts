import { type KeyboardEvent, useRef } from 'react';

/** Tells the first change of a drag or a held key from the rest, so that they make one undo entry. */
export function useGesture() {
  const hasChanged = useRef(false);
  const begin = () => {
    hasChanged.current = false;
  };
  return {
    handlers: {
      onPointerDown: begin,
      onBlur: begin,
      onKeyDown: ({ repeat }: KeyboardEvent) => void (repeat || begin()),
    },
    next() {
      const passing = hasChanged.current;
      hasChanged.current = true;
      return { passing };
    },
  };
}

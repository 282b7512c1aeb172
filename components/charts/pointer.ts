import type { MouseEvent } from 'react';

/** Where the pointer is, from the top left of the element that listens. */
export function pixelOf({ currentTarget, clientX, clientY }: MouseEvent): [number, number] {
  const { left, top } = currentTarget.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

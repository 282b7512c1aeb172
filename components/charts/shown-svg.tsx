import { useLayoutEffect, useRef } from 'react';

/** Puts what Plot has drawn on the page. The element around it describes it to screen readers. */
export function ShownSvg({ svg, className }: { svg: SVGSVGElement | undefined; className?: string }) {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => svg && holder.current?.replaceChildren(svg), [svg]);
  return <div ref={holder} aria-hidden className={className} />;
}

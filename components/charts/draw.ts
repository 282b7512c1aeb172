import type { Figures } from '@/workers/session/charts/chart';
import { drawCumulative, drawHistogram } from './distribution';
import type { Drawing, Sheet } from './drawing';
import { drawGroups } from './groups';
import { drawMatrix } from './matrix';
import { drawScatter } from './scatter';

/** Nothing, when no node has a place on the axes. */
export function draw(figures: Figures, sheet: Sheet): Drawing | undefined {
  switch (figures.kind) {
    case 'histogram':
      return figures.bars.length > 0 ? drawHistogram(figures, sheet) : undefined;
    case 'cumulative':
      return figures.steps.length > 0 ? drawCumulative(figures, sheet) : undefined;
    case 'scatter':
      return figures.points.length > 0 ? drawScatter(figures, sheet) : undefined;
    case 'groups':
      return figures.bars.length > 0 ? drawGroups(figures, sheet) : undefined;
    case 'matrix':
      return figures.nodeCount > 0 ? drawMatrix(figures, sheet) : undefined;
  }
}

/** A file of its own, which says what was sampled or left out. */
export function svgFile({ svg, caption }: Drawing): Blob {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const description = document.createElementNS(svg.namespaceURI, 'desc');
  description.textContent = caption;
  copy.prepend(description);
  // A label may hold control characters, which XML has no way to write.
  const text = new XMLSerializer().serializeToString(copy).replace(/\p{Cc}/gu, ' ');
  return new Blob([text], { type: 'image/svg+xml' });
}

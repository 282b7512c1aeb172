import type { Side } from '@/engine/store/columns';

export const POINTS_PER_INCH = 72;

/** A point has no other shape, so a graph with boxes draws its nodes empty and of a fixed size. */
export const SHAPED_STYLE: ReadonlyMap<string, string> = new Map(
  Object.entries({ style: 'filled', fixedsize: 'true', label: '' }),
);

/** The defaults with which Weft's files are drawn. They are not data, so they are not read back. */
export const STYLE: Record<Side, ReadonlyMap<string, string>> = {
  nodes: new Map(Object.entries({ shape: 'point', penwidth: '0', fontname: 'Helvetica', fontsize: '10' })),
  edges: new Map(Object.entries({ color: '#b4b9c2', arrowsize: '0.5' })),
};

import type { Graph } from '@/engine/store/graph';

/** How each node is drawn. */
export interface Appearance {
  x: Float32Array;
  y: Float32Array;
  /** Radii in pixels. */
  sizes: Float32Array;
  /** 0xRRGGBB. */
  colors: Uint32Array;
}

export interface WriteRequest {
  fileName: string;
  appearance?: Appearance;
}

export interface Format {
  id: string;
  title: string;
  /** Lower case, without the dot, the usual one first. */
  extensions: readonly string[];
  mimeType: string;
  /** Whether `write` records positions, colours and sizes, so that a layout is worth computing. */
  usesAppearance?: boolean;
  write?(graph: Graph, request: WriteRequest): AsyncIterable<string | Uint8Array>;
}

export const defineFormat = (format: Format): Format => format;

export function extensionOf(fileName: string): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

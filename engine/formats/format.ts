import type { Job } from '@/engine/core/job';
import type { Side } from '@/engine/store/columns';
import type { Graph, GraphFacts } from '@/engine/store/graph';
import type { OptionName } from './options';
import type { Sink } from './sink';
import type { SourceFile } from './source-file';
import type { Table } from './tables/table';

/** How each node is drawn. */
export interface Appearance {
  x: Float32Array;
  y: Float32Array;
  /** Radii in pixels. */
  sizes: Float32Array;
  /** 0xRRGGBB. */
  colors: Uint32Array;
}

export interface WriteOptions {
  appearance?: Appearance;
  /** The node column whose values become clusters, in a format that has them. */
  clusterBy?: string;
}

export interface WriteRequest extends WriteOptions {
  fileName: string;
}

export interface Reading {
  sink: Sink;
  job: Job;
  /** The files that `isCompanion` claimed. */
  companions: readonly SourceFile[];
}

/** How sure a format is of a file: `likely` is for a shape that others share, `sure` for a signature. */
export const CONFIDENCE = { no: 0, possible: 1, likely: 2, sure: 3 } as const;

export interface Format {
  id: string;
  title: string;
  /** Lower case, without the dot, the usual one first. */
  extensions: readonly string[];
  mimeType: string;
  /** A `CONFIDENCE` from the file's first bytes or text. The extension only breaks ties. */
  sniff?(file: SourceFile): number;
  /** Whether a tar that starts with these paths is one file of this format, and so is not to be unpacked. */
  ownsArchive?(paths: readonly string[]): boolean;
  /** Whether another of the files given belongs to this one, as a `.properties` does to a `.graph`. */
  isCompanion?(file: SourceFile, other: SourceFile): boolean;
  /** The files to fetch from beside one that was named alone, out of the names in its folder. */
  filesBeside?(file: SourceFile, names: readonly string[]): string[];
  /** Hands the file's content to the sink, as records or as numbered arrays. */
  read?(file: SourceFile, reading: Reading): Promise<void>;
  /** In place of `read`, for rows and columns: the file's tables, of which only the first rows are read yet. */
  tables?(file: SourceFile, job: Job): Promise<Table[]>;
  /** The read options that are this format's own. */
  options?: readonly OptionName[];
  /** For a writer: a plain line on what its files keep, and what opens them. */
  keeps?: string;
  /** For a writer: what its files cannot hold. Everything else must come back when they are read. */
  loses?: readonly ('direction' | 'ids' | 'attributes' | 'all but simple graphs')[];
  /** For a toolkit's writer: whether the workbench lists it for this graph at all. */
  isOffered?(graph: GraphFacts): boolean;
  /** Whether `write` follows `clusterBy`. */
  hasClusters?: boolean;
  /** Whether `write` records positions, colours and sizes, so that a layout is worth computing. */
  usesAppearance?: boolean;
  /** Whether a written file holds either the nodes or the edges, and not both. */
  isTable?: boolean;
  /** For a format made of several files: the names of all, `fileName` included. `write` is called for each. */
  fileSet?(fileName: string): string[];
  write?(graph: Graph, request: WriteRequest): AsyncIterable<string | Uint8Array>;
}

export const defineFormat = (format: Format): Format => format;

type Write = NonNullable<Format['write']>;

/** A writer whose code is fetched when it is first used. */
export function lazyWriter(load: () => Promise<Write>): Write {
  return async function* (graph, request) {
    yield* (await load())(graph, request);
  };
}

export function extensionOf(fileName: string): string {
  return /\.([^./\\]+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

/** The name without its extension. */
export const stemOf = (fileName: string): string => fileName.replace(/\.[^./\\]+$/, '');

/** Which table a file of this name gets. */
export const tableSide = (fileName: string): Side => (/edges\.[^.]+$/i.test(fileName) ? 'edges' : 'nodes');

import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Graph } from '@/engine/store/graph';
import { FORMATS } from './catalogue';
import type { Appearance, Format, WriteOptions } from './format';

export type { Appearance };

export type Writer = Format & Required<Pick<Format, 'write'>>;

export const WRITERS = FORMATS.filter((format): format is Writer => format.write !== undefined);

/** The format that a file of this name is written in. A refusal also offers the caller's `otherExtensions`. */
export function writerFor(fileName: string, otherExtensions: string[] = []): Writer {
  const endsIn = (extension: string) => fileName.toLowerCase().endsWith(`.${extension}`);
  const writer = WRITERS.find(({ extensions }) => extensions.some(endsIn));
  if (writer) return writer;
  const known = [...WRITERS.flatMap(({ extensions }) => extensions), ...otherExtensions].map(
    (extension) => `.${extension}`,
  );
  throw new InputError(`Weft cannot write ${quoted(fileName)}. End the name in one of ${known.join(', ')}.`);
}

/** The file's content, piece by piece. A table gets the nodes, or the edges if its name ends in `edges.EXT`. */
export function writeGraph(
  graph: Graph,
  fileName: string,
  options: WriteOptions = {},
): AsyncIterable<string | Uint8Array> {
  return writerFor(fileName).write(graph, { fileName, ...options });
}

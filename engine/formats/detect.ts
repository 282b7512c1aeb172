import { InputError } from '@/engine/core/errors';
import { FORMATS } from './catalogue';
import { CONFIDENCE, extensionOf, type Format } from './format';
import type { SourceFile } from './source-file';

type Reader = Format & Required<Pick<Format, 'read' | 'sniff'>>;

const READERS = FORMATS.filter((format): format is Reader => Boolean(format.read && format.sniff));

const SIGNATURES = [
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF8', 'a GIF image'],
  ['%PDF-', 'a PDF document'],
  ['\xd0\xcf\x11\xe0', 'an old Office document'],
  ['PK\x03\x04', 'an office document other than an xlsx workbook'],
  ['BZh91AY&', 'a bzip2 archive, to be unpacked first'],
  ['\xfd7zXZ', 'an xz archive, to be unpacked first'],
  ['7z\xbc\xaf', 'a 7z archive, to be unpacked first'],
  ['(\xb5/\xfd', 'a Zstandard archive, to be unpacked first'],
];

function kindOfBinary(file: SourceFile): string | undefined {
  const start = String.fromCharCode(...file.head.subarray(0, 8));
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  return known?.[1] ?? (file.isBinary ? 'binary data' : undefined);
}

function refusal(file: SourceFile): InputError {
  const kind = kindOfBinary(file);
  if (!kind && file.headText.trim() === '') return new InputError(`${file.name} is empty.`);
  const what = kind ? `is ${kind}, not a graph file` : 'is in no format';
  const known = READERS.map(({ title }) => title).join(', ');
  return new InputError(`${file.name} ${what} that Weft reads (${known}).`);
}

export function readerFor(file: SourceFile): Reader | undefined {
  let best: Reader | undefined;
  let highest = 0;
  for (const reader of READERS) {
    const confidence = reader.sniff(file);
    const score = confidence + (reader.extensions.includes(extensionOf(file.name)) ? 0.5 : 0);
    if (confidence > CONFIDENCE.no && score > highest) [best, highest] = [reader, score];
  }
  return best;
}

interface Detected {
  file: SourceFile;
  reader: Reader;
  companions: SourceFile[];
}

/** Each file with its reader, apart from those that another file's reader claims as companions. */
export function detectFormats(files: readonly SourceFile[]): Detected[] {
  const found = files.map((file) => {
    const reader = readerFor(file);
    const companions = files.filter((other) => other !== file && reader?.isCompanion?.(file, other));
    return { file, reader, companions };
  });
  const claimed = new Set<SourceFile>();
  for (const { file, companions } of found) {
    if (!claimed.has(file)) for (const companion of companions) claimed.add(companion);
  }
  return found
    .filter(({ file }) => !claimed.has(file))
    .map(({ file, reader, companions }) => {
      if (!reader) throw refusal(file);
      return { file, reader, companions };
    });
}

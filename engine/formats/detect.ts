import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import { FORMATS } from './catalogue';
import { CONFIDENCE, extensionOf, type Format } from './format';
import type { SourceFile } from './source-file';

export type Reader = Format & Required<Pick<Format, 'sniff'>>;

export const READERS = FORMATS.filter((format): format is Reader => format.sniff !== undefined);

const SIGNATURES = [
  ['\x89PNG', 'a PNG image'],
  ['\xff\xd8\xff', 'a JPEG image'],
  ['GIF8', 'a GIF image'],
  ['%PDF-', 'a PDF document'],
  ['\xd0\xcf\x11\xe0', 'an old Office document'],
  ['PK\x03\x04', 'an office document other than an xlsx workbook'],
];

const OTHER_ARCHIVES = [
  [/^BZh\d1AY&/, 'bzip2'],
  [/^\xfd7zXZ/, 'xz'],
  [/^7z\xbc\xaf/, '7z'],
  [/^\(\xb5\/\xfd/, 'Zstandard'],
] as const;

const startOf = (file: SourceFile) => String.fromCharCode(...file.head.subarray(0, 8));

function kindOfBinary(file: SourceFile): string | undefined {
  const known = SIGNATURES.find(([signature]) => startOf(file).startsWith(signature));
  return known?.[1] ?? (file.isBinary ? 'binary data' : undefined);
}

/** The error for a file that has no reader. */
export function refusal(file: SourceFile): InputError {
  const { format } = file.options;
  if (format !== undefined) {
    const ids = READERS.map(({ id }) => id);
    const hint = suggestion(format, ids) || ` It reads ${ids.join(', ')}.`;
    return new InputError(`Weft reads no format called ${quoted(format)}.${hint}`);
  }
  const packing = OTHER_ARCHIVES.find(([signature]) => signature.test(startOf(file)))?.[1];
  if (packing) {
    return new InputError(
      `${file.name} is packed with ${packing}. Unpack it first: Weft opens gzip, zip and tar.`,
    );
  }
  const kind = kindOfBinary(file);
  if (!kind && file.headText.trim() === '') return new InputError(`${file.name} is empty.`);
  const what = kind ? `is ${kind}, not a graph file` : 'is in no format';
  const known = READERS.map(({ title }) => title).join(', ');
  return new InputError(`${file.name} ${what} that Weft reads (${known}).`);
}

export function readerFor(file: SourceFile): Reader | undefined {
  const stated = file.options.format?.toLowerCase();
  if (stated !== undefined) {
    return (
      READERS.find(({ id }) => id === stated) ?? READERS.find(({ extensions }) => extensions.includes(stated))
    );
  }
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

/** Each file with its reader if it has one, apart from those that another file's reader claims as companions. */
export function matchFormats(files: readonly SourceFile[]) {
  const found = files.map((file) => {
    const reader = readerFor(file);
    const companions = files.filter((other) => other !== file && reader?.isCompanion?.(file, other));
    return { file, reader, companions };
  });
  const claimed = new Set<SourceFile>();
  for (const { file, companions } of found) {
    if (!claimed.has(file)) for (const companion of companions) claimed.add(companion);
  }
  return found.filter(({ file }) => !claimed.has(file));
}

/** As `matchFormats`, but a file without a reader is an error. */
export function detectFormats(files: readonly SourceFile[]): Detected[] {
  return matchFormats(files).map(({ file, reader, companions }) => {
    if (!reader) throw refusal(file);
    return { file, reader, companions };
  });
}

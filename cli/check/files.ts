/** A case's folder may come from anyone, so no baseline or report is read or written through a symbolic link. */
import { lstat, readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { writeOutFile } from '@/cli/out-file';
import { InputError } from '@/engine/core/errors';
import { fileError } from '@/node/file-error';
import { type Baseline, baselineText, damaged, NeedsRecording, parseBaseline } from './baseline';
import { decodePicture, encodePicture } from './pixels';

const MOST_MEBIBYTES = 256;
const tooLarge = (path: string) => new InputError(`${path} is past the limit of ${MOST_MEBIBYTES} MiB.`);

export interface Recording {
  baseline: Baseline;
  pixels: Buffer;
}

export const isBaselineName = (name: string): boolean => /\.baseline\.(json|png)$/i.test(name);
export const pathsOf = (stem: string): string[] => [`${stem}.baseline.json`, `${stem}.baseline.png`];

async function sizeIfThere(path: string): Promise<number | undefined> {
  const stats = await lstat(path).catch((error) => {
    if (error.code !== 'ENOENT') throw fileError('read', path, error);
  });
  if (stats && !stats.isFile()) throw new InputError(`${path} must be a plain file, not a link or a folder.`);
  return stats?.size;
}

export async function writePlainFile(path: string, contents: string | Buffer): Promise<void> {
  await sizeIfThere(path);
  await writeOutFile(path, Readable.from([contents]));
}

async function readPart(path: string): Promise<Buffer> {
  const size = await sizeIfThere(path);
  if (size === undefined) {
    throw new NeedsRecording(`There is no baseline ${path}. Run the check with --update to record it.`);
  }
  if (size > MOST_MEBIBYTES * 2 ** 20) throw tooLarge(path);
  return readFile(path).catch((error) => {
    throw fileError('read', path, error);
  });
}

export async function readRecording(stem: string): Promise<Recording> {
  const [json, png] = pathsOf(stem);
  const baseline = parseBaseline(String(await readPart(json)), json);
  const pixels = decodePicture(await readPart(png));
  if (!pixels) throw damaged(png, 'it is not a picture that Weft recorded');
  return { baseline, pixels };
}

export async function writeRecording(stem: string, { baseline, pixels }: Recording): Promise<void> {
  const [json, png] = pathsOf(stem);
  const text = baselineText(baseline);
  if (Buffer.byteLength(text) > MOST_MEBIBYTES * 2 ** 20) throw tooLarge(json);
  await writePlainFile(png, encodePicture(pixels));
  await writePlainFile(json, text);
}

/** The outputs that show an analysis: a picture as SVG or PNG, and the report. */
import { extname } from 'node:path';
import { text } from 'node:stream/consumers';
import { DEFAULT_PICTURE, type PictureOptions } from '@/engine/pictures/options';
import type { FinishedRun, Pieces } from './finished-run';

export const DOCUMENT_EXTENSIONS = ['svg', 'png', 'html'];

export interface PictureFlags extends Partial<Pick<PictureOptions, 'background' | 'labels'>> {
  size?: Pick<PictureOptions, 'width' | 'height'>;
}

const extensionOf = (path: string) => extname(path).slice(1).toLowerCase();

export const isDocument = (path: string): boolean => DOCUMENT_EXTENSIONS.includes(extensionOf(path));

export async function* documentPieces(
  run: FinishedRun,
  path: string,
  flags: PictureFlags,
  warn: (warning: string) => void,
): Pieces {
  const { size, labels, background = DEFAULT_PICTURE.background } = flags;
  const options = { ...DEFAULT_PICTURE, ...size, background, labels };
  const extension = extensionOf(path);
  const pieces = run.document({ format: extension === 'html' ? 'html' : 'svg', options });
  if (extension !== 'png') return yield* pieces;
  const { rasterise } = await import('./png');
  const { png, warning } = await rasterise(await text(pieces));
  if (warning) warn(warning);
  yield png;
}

import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { AUTOMATION_PICTURE } from '@/engine/recipe/automation';

const { width, height } = AUTOMATION_PICTURE;
/** Sixteen levels a channel halve the file, and move a colour by far less than pixelmatch notices. */
const LEVEL = 17;

export function encodePicture(pixels: Buffer): Buffer {
  const image = Object.assign(new PNG(), { width, height, data: pixels });
  return PNG.sync.write(image, { colorType: 2, filterType: 0, deflateStrategy: 0 });
}

/** RGBA pixels, or nothing unless this is a PNG of the picture's size. */
export function decodePicture(png: Buffer): Buffer | undefined {
  try {
    // The header comes first, since a small file can claim any size. pngjs bounds no interlaced one.
    const isInterlaced = png[28] !== 0;
    if (png.readUInt32BE(16) !== width || png.readUInt32BE(20) !== height || isInterlaced) return undefined;
    const { data } = PNG.sync.read(png);
    if (data.length !== 4 * width * height) return undefined;
    return Buffer.from(data.map((channel) => LEVEL * Math.round(channel / LEVEL)));
  } catch {
    return undefined;
  }
}

const countDiffering = (a: Buffer, b: Buffer, marked?: Buffer) => pixelmatch(a, b, marked, width, height);

/** How many pixels stand out from the commonest colour, which is the paper's. */
export function inkOf(pixels: Buffer): number {
  const counts = new Map<number, number>();
  for (let at = 0; at < pixels.length; at += 4) {
    const color = pixels.readInt32BE(at);
    counts.set(color, (counts.get(color) ?? 0) + 1);
  }
  const [commonest] = [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  const paper = Buffer.alloc(4);
  paper.writeInt32BE(commonest);
  return countDiffering(pixels, Buffer.alloc(pixels.length, paper));
}

/** The share is of the drawn pixels: most of a picture is paper, so a blank one would pass as a share of all. */
export function comparePixels(expected: Buffer, found: Buffer): { share: number; marked: Buffer } {
  const marked = Buffer.alloc(expected.length);
  const differing = countDiffering(expected, found, marked);
  const share = differing && Math.min(1, differing / Math.max(inkOf(expected), inkOf(found)));
  return { share, marked };
}

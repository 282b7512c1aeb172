import { InputError } from '@/engine/core/errors';

/** Only a page can decode SVG. It uses the browser's own fonts, and needs no WebGL. */
export async function pngOf(svg: Blob): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(image.naturalWidth, image.naturalHeight);
    // This keeps the canvas off the graphics card, whose limits on size are lower.
    canvas.getContext('2d', { willReadFrequently: true })?.drawImage(image, 0, 0);
    return await canvas.convertToBlob({ type: 'image/png' });
  } catch {
    throw new InputError('This browser could not draw a PNG so large. Choose a smaller size, or SVG.');
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

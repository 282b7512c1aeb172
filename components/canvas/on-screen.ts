import type { PictureOptions } from '@/engine/pictures/options';
import type { Projection } from './projection';

/** What the canvas last showed, for an export of the current view. It is empty without a canvas. */
export const onScreen: Pick<PictureOptions, 'crop'> = {};

export function recordFrame({ width, height, origin, scale, sizeScale }: Projection): void {
  const crop = {
    centreX: (width / 2 - origin.x) / scale,
    centreY: (origin.y - height / 2) / scale,
    width: width / scale,
    height: height / scale,
    radiusShare: sizeScale / scale,
  };
  // A canvas that is folded away has no size.
  onScreen.crop = crop.width > 0 && crop.height > 0 ? crop : undefined;
}

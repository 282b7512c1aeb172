import { type Span, slide } from '@/components/filters/range';

/** About how many frames cover the whole timeline. */
const FRAMES = 80;
/** Without a range, this share of the timeline is played. */
const WINDOW_SHARE = 0.1;

/** The windows that Play shows: on from the present one, or from the start if that is at the end. */
export function windowsFrom(span: Span | undefined, binCount: number): Span[] {
  const isPart = span && span[1] - span[0] + 1 < binCount;
  const width = isPart ? span[1] - span[0] + 1 : Math.ceil(WINDOW_SHARE * binCount);
  const stride = Math.min(width, Math.ceil(binCount / FRAMES));
  let window: Span = isPart && span[1] < binCount - 1 ? slide(span, stride, binCount) : [0, width - 1];
  const windows = [window];
  while (window[1] < binCount - 1) {
    window = slide(window, stride, binCount);
    windows.push(window);
  }
  return windows;
}

import { cssColor } from '@/engine/core/colors';
import { pathPoint } from './edge-shapes';
import type { Frame } from './frame';
import { type Markup, markup } from './markup';
import type { Picture } from './paint';
import { BASELINE, FONT_SIZE, oneLine } from './text';
import { THEMES } from './theme';

/** Path data for a line of x, y, x, y, …, or nothing when none of it is in the frame. */
function lineIn(frame: Frame, line: Float32Array): string {
  const points: [number, number][] = [];
  for (let at = 0; at < line.length; at += 2) points.push([frame.left(line[at]), frame.top(line[at + 1])]);
  const reaches = (axis: 0 | 1, side: number) =>
    points.some((point) => point[axis] >= 0) && points.some((point) => point[axis] <= side);
  return reaches(0, frame.width) && reaches(1, frame.height) ? `M${points.map(pathPoint).join(' ')}` : '';
}

/** A map's outlines or a plot's axes, behind the graph. */
export function drawBackdrop({ scene, theme }: Picture, frame: Frame): Markup | undefined {
  const backdrop = scene.layout?.backdrop;
  if (!backdrop) return undefined;
  const lines = backdrop.lines.map((line) => lineIn(frame, line)).join('');
  const captions = backdrop.captions.map(
    ({ text, x, y, align }) =>
      markup`<text x="${frame.left(x)}" y="${frame.top(y) + BASELINE}" text-anchor="${align}">${oneLine(text)}</text>\n`,
  );
  return markup`<g id="backdrop" font-size="${FONT_SIZE - 1}" fill-opacity="0.7">
<path d="${lines}" fill="none" stroke="${cssColor(THEMES[theme].edge)}" stroke-opacity="0.7" stroke-width="0.6" stroke-linejoin="round"/>
${captions}</g>\n`;
}

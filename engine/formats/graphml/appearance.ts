import { cssColor } from '@/engine/core/colors';
import type { XmlAttributes } from '@/engine/formats/xml';

/** What an element of yEd's markup says of its node or edge, under Weft's column names. */
export function yedAppearance(element: string, attributes: XmlAttributes): [string, string][] {
  if (element === 'Geometry') {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => Number(attributes[name] ?? 0));
    // yEd gives the top left corner, with y growing downwards.
    return [
      ['x', String(x + width / 2)],
      ['y', String(-(y + height / 2))],
      ['size', String(Math.max(width, height) / 2)],
    ];
  }
  const color = element === 'Fill' || element === 'LineStyle' ? attributes.color : undefined;
  return color && /^#[\da-f]{6}/i.test(color) ? [['color', color.slice(0, 7).toLowerCase()]] : [];
}

/** The colour that Gephi writes as three attributes, r, g and b. */
export function colorOfChannels(channels: (string | undefined)[]): string | undefined {
  if (!channels.every((text) => text && /^\d+$/.test(text) && Number(text) < 256)) return undefined;
  return cssColor(channels.reduce((rgb, text) => 256 * rgb + Number(text), 0));
}

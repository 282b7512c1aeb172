import cssColors from 'color-name';
import { cssColor } from '@/engine/core/colors';

const NAMED = new Map<string, readonly number[]>(Object.entries(cssColors));
/** X11's `red1` to `red4`. */
const SHADES = [1, 0.932, 0.804, 0.548];

function fromHsv(hue: number, saturation: number, value: number): number[] {
  return [5, 3, 1].map((offset) => {
    const sector = (offset + 6 * hue) % 6;
    return 255 * value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  });
}

function channelsOf(color: string): readonly number[] | undefined {
  const hsv = color.split(/[\s,]+/).map(Number);
  if (hsv.length === 3 && hsv.every((part) => part >= 0 && part <= 1)) return fromHsv(hsv[0], hsv[1], hsv[2]);
  const [, name, digits] = /^(?:\/(?:x11|svg)\/)?([a-z]+)(\d*)$/.exec(color.replaceAll(' ', '')) ?? [];
  const named = NAMED.get(name);
  if (!named || !digits) return named;
  const level = Number(digits);
  if (/^gr[ae]y$/.test(name)) return level <= 100 ? named.map(() => (255 * level) / 100) : undefined;
  const brightest = Math.max(...named, 1);
  return SHADES[level - 1] ? named.map((part) => (255 * SHADES[level - 1] * part) / brightest) : undefined;
}

/** `#rrggbb` for hex digits, a web or X11 name, or "hue saturation value". Other text stays as it is. */
export function plainColor(text: string): string {
  const color = text.trim().toLowerCase();
  if (/^#[\da-f]{6}([\da-f]{2})?$/.test(color)) return color.slice(0, 7);
  if (/^#[\da-f]{3}$/.test(color)) return color.replace(/\w/g, '$&$&');
  const channels = channelsOf(color);
  return channels ? cssColor(channels.reduce((rgb, part) => 256 * rgb + Math.round(part), 0)) : text;
}

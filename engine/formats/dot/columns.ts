import { decodeHTMLStrict } from 'entities';
import type { Attributes, Pair } from '@/engine/formats/parsing/attributes';
import { plainColor } from '@/engine/formats/parsing/colors';
import { parseNumber } from '@/engine/formats/parsing/numbers';
import type { DotValue, Settings } from './scope';
import { POINTS_PER_INCH } from './style';

/** A label as the words that Graphviz draws, on one line. `\N` stands for `name`. */
export function labelText({ text, isHtml }: DotValue, name: string): string {
  const plain = isHtml
    ? text.replace(/<\/?(?:b|i|u|o|s|sub|sup|font)\b[^<>]*>/gi, '').replace(/<[^<>]*>/g, ' ')
    : text.replace(/\\([nlrN\\])/g, (_, code) => (code === 'N' ? name : code === '\\' ? code : ' '));
  return decodeHTMLStrict(plain).replace(/\s+/g, ' ').trim();
}

/** Of a list such as `red;0.3:blue`, the first colour. */
const firstColor = (text: string) => plainColor(text.split(/[:;]/)[0]);

function position(text: string): number[] | undefined {
  const parts = text
    .replace(/!$/, '')
    .split(',')
    .map((part) => parseNumber(part.trim()));
  return parts.length >= 2 && parts.length <= 3 && !parts.some(Number.isNaN) ? parts : undefined;
}

/** A setting that keeps its name. Graphviz takes an empty value for none. */
function kept(key: string, value: DotValue, attributes: Attributes, name: string): Pair[] {
  if (attributes.isInLegend(key)) return [attributes.own(key, value.text)];
  if (value.text === '' || (key === 'label' && value.text === '\\N')) return [];
  const isLabel = value.isHtml || /^(x|head|tail)?label$/.test(key);
  return [attributes.own(key, isLabel ? labelText(value, name) : value.text)];
}

export function edgeValues(settings: Settings, attributes: Attributes): Pair[] {
  if (settings.size === 0) return [];
  return [...settings].flatMap(([key, value]) =>
    key === 'color' && value.text && !attributes.isInLegend(key)
      ? [attributes.derived(key, firstColor(value.text))]
      : kept(key, value, attributes, '\\N'),
  );
}

/** `pos` becomes `x` and `y`, `width` gives a `size`, and `color` is the fill, or else the outline. */
export function nodeValues(id: string, settings: Settings, attributes: Attributes, isOurs: boolean): Pair[] {
  const drawn = (key: string) => (attributes.isInLegend(key) ? '' : (settings.get(key)?.text ?? ''));
  const [fill, outline] = [drawn('fillcolor'), drawn('color')];
  const place = position(drawn('pos'));
  const width = parseNumber(drawn('width'));
  const replaced = [fill && 'fillcolor', outline && 'color', place && 'pos'].filter(Boolean);
  if (isOurs) replaced.push(...['width', 'xlabel'].filter(drawn));
  if (isOurs && drawn('height') === drawn('width') && width >= 0) replaced.push('height');

  const values = [...settings].flatMap(([key, value]) =>
    replaced.includes(key) ? [] : kept(key, value, attributes, id),
  );
  for (const [axis, value] of place?.entries() ?? []) values.push(attributes.derived('xyz'[axis], value));
  if (width >= 0) values.push(attributes.derived('size', Number(((width * POINTS_PER_INCH) / 2).toFixed(3))));
  if (fill || outline) values.push(attributes.derived('color', firstColor(fill || outline)));
  if (fill && outline) values.push(attributes.derived('outline', firstColor(outline)));
  return values;
}

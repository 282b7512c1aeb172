import { cssColor } from '@/engine/core/colors';
import { countOf, formatNumber } from '@/engine/core/words';
import { OTHER_COLOR } from '@/engine/scene/palette';
import type { ColorLegend, Legend, LegendEntry, SizeSample } from '@/engine/scene/scene';
import type { Frame } from './frame';
import { type Markup, markup } from './markup';
import { BASELINE, BOLD, fitText, textWidth } from './text';
import { THEMES, type Theme } from './theme';

const LINE = 18;
const SWATCH = 18;
const LEAST_WIDTH = 90;
const BAR = 22;
const TALLEST_MARK = 90;

/** One line of the legend, drawn about y = 0 once the legend's width is known. */
interface Line {
  width: number;
  height?: number;
  draw(width: number): Markup;
}

type Mark = (color: string) => Markup;

const dot: Mark = (color) => markup`<circle cx="5" r="5" fill="${color}"/>`;
const dash: Mark = (color) => markup`<path d="M0 0H12" stroke="${color}" stroke-width="3"/>`;

const heading = (title: string): Line => ({
  width: BOLD * textWidth(title),
  draw: (width) =>
    markup`<text y="${BASELINE}" font-weight="bold">${fitText(title, width / BOLD + 0.01)}</text>`,
});

/** A mark, words, and a figure on the right. */
function row(mark: Markup | undefined, words: string, figure = ''): Line {
  const indent = mark ? SWATCH : 0;
  const taken = indent + (figure ? textWidth(figure) + 14 : 0);
  return {
    width: taken + textWidth(words),
    draw: (width) =>
      markup`${mark}<text x="${indent}" y="${BASELINE}">${fitText(words, width - taken + 0.01)}</text>${
        figure &&
        markup`<text x="${width}" y="${BASELINE}" text-anchor="end" fill-opacity="0.7">${figure}</text>`
      }`,
  };
}

function ramp(id: string, colors: number[]): Line {
  const stops = colors.map(
    (color, index) => markup`<stop offset="${index / (colors.length - 1)}" stop-color="${cssColor(color)}"/>`,
  );
  return {
    width: 0,
    draw: (width) =>
      markup`<linearGradient id="${id}">${stops}</linearGradient><rect y="-3" width="${width}" height="9" rx="2" fill="url(#${id})"/>`,
  };
}

function colorLines(legend: ColorLegend | undefined, side: 'nodes' | 'edges'): Line[] {
  if (!legend) return [];
  if (legend.kind === 'literal') return [row(undefined, legend.title)];
  const title = heading(side === 'edges' ? `Edges: ${legend.title}` : legend.title);
  const entry = ({ name, count, color }: LegendEntry) =>
    row((side === 'edges' ? dash : dot)(cssColor(color)), name, formatNumber(count));
  if (legend.kind === 'groups') {
    const { entries, isolated } = legend;
    // The other groups are faded out of their colours.
    return [title, ...(isolated === undefined ? entries : [entries[isolated]]).map(entry)];
  }
  return [
    title,
    ramp(`${side}-ramp`, legend.stops),
    row(undefined, formatNumber(legend.least), formatNumber(legend.most)),
    ...(legend.missing > 0 ? [entry({ name: 'No value', count: legend.missing, color: OTHER_COLOR })] : []),
  ];
}

/** Values side by side, each under a mark of the very size at which it is drawn. */
function sampleLines(
  title: string,
  samples: SizeSample[] = [],
  shape: 'disc' | 'bar',
  scale: number,
): Line[] {
  const shown = samples
    .map(({ value, size }) => ({
      text: formatNumber(value),
      tall: (shape === 'disc' ? 2 : 1) * size * scale,
    }))
    .filter(({ tall }) => tall <= TALLEST_MARK);
  if (shown.length === 0) return [heading(title)];
  const tallest = Math.max(...shown.map(({ tall }) => tall));
  const widths = shown.map(({ text, tall }) => Math.max(textWidth(text), tall, BAR) + 12);
  const total = widths.reduce((sum, width) => sum + width) - 12;
  const ground = tallest - 5;
  let left = -6;
  const marks = shown.map(({ text, tall }, index) => {
    const x = left + widths[index] / 2;
    left += widths[index];
    const mark =
      shape === 'disc'
        ? markup`<circle cx="${x}" cy="${ground - tall / 2}" r="${tall / 2}"/>`
        : markup`<rect x="${x - BAR / 2}" y="${ground - tall}" width="${BAR}" height="${tall}"/>`;
    return markup`<g fill="${cssColor(OTHER_COLOR)}">${mark}</g><text x="${x}" y="${ground + 14}" text-anchor="middle" fill-opacity="0.7">${text}</text>`;
  });
  const draw = (width: number) => markup`<g transform="scale(${Math.min(1, width / total)})">${marks}</g>`;
  return [heading(title), { width: total, height: tallest + LINE + 4, draw }];
}

function litLines({ title, nodeCount, edgeCount }: NonNullable<Legend['lit']>, theme: Theme): Line[] {
  const counts = [nodeCount && countOf(nodeCount, 'node'), edgeCount && countOf(edgeCount, 'edge')];
  const mark = edgeCount > 0 ? dash(cssColor(THEMES[theme].lit)) : undefined;
  return [heading(title), row(mark, counts.filter(Boolean).join(', '))];
}

function sectionsOf(legend: Legend, theme: Theme, { radiusScale, widthScale }: Frame): Line[][] {
  const { lit, color, size, edgeColor, edgeSize, backdrop } = legend;
  return [
    lit ? litLines(lit, theme) : [],
    colorLines(color, 'nodes'),
    size ? sampleLines(`Size: ${size}`, legend.sizeSamples, 'disc', radiusScale) : [],
    colorLines(edgeColor, 'edges'),
    edgeSize ? sampleLines(`Edge width: ${edgeSize}`, legend.edgeSizeSamples, 'bar', widthScale) : [],
    backdrop ? [row(undefined, backdrop)] : [],
  ].filter((lines) => lines.length > 0);
}

/** The legend from its top left corner, or nothing when there is nothing to explain. */
export function drawLegend(legend: Legend, theme: Theme, frame: Frame, mostWidth: number) {
  const sections = sectionsOf(legend, theme, frame);
  if (sections.length === 0) return undefined;
  const width = Math.min(mostWidth, Math.max(LEAST_WIDTH, ...sections.flat().map((line) => line.width)));
  const drawn: Markup[] = [];
  let y = LINE / 2;
  for (const lines of sections) {
    for (const line of lines) {
      drawn.push(markup`<g transform="translate(0 ${y})">${line.draw(width)}</g>\n`);
      y += line.height ?? LINE;
    }
    y += LINE / 2;
  }
  return { width, height: y - LINE, drawing: markup`${drawn}` };
}

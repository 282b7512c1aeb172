import { cssColor } from '@/engine/core/colors';
import { isReduced } from '@/engine/scene/overview/place';
import { describeDrawn, type Scene } from '@/engine/scene/scene';
import { Frame, wholeGraph } from './frame';
import { type Markup, markup } from './markup';
import { checkSize, type PictureOptions } from './options';
import type { Picture } from './paint';
import { drawBackdrop } from './svg-backdrop';
import { drawEdges, drawLabels, drawNodes } from './svg-graph';
import { drawLegend } from './svg-legend';
import { FONT_FAMILY, FONT_SIZE, wrapText } from './text';
import { THEMES } from './theme';

/** Every picture is drawn on this area and then scaled, so that its text stays legible on a page. */
const AREA = 960 * 640;
const MARGIN = 20;
const LABEL_ROOM = 16;
const NOTE_LINE = 16;
const MOST_LEGEND_WIDTH = 210;
const PAPERS = { light: '#ffffff', dark: cssColor(THEMES.dark.paper), transparent: undefined };

/** What the reader must know when the picture is not the whole graph, or not the layout that was asked for. */
function noteFor(scene: Scene, frame: Frame): string {
  const { nodes, nodeCount, edgeCount, drawnEdgeCount, place } = scene;
  const isWhole = nodeCount > 0 && drawnEdgeCount === edgeCount && !(place && isReduced(place));
  const isCropped = nodes.rows.some((_, node) => !frame.isInView(node));
  const notes = [
    !isWhole && `${describeDrawn(scene).replace(', to keep drawing quick', '')}.`,
    isCropped && 'A detail: the graph goes on beyond the frame.',
    scene.layout?.fault,
    scene.layout?.note,
  ];
  return notes.filter(Boolean).join(' ');
}

/** The scene as an `<svg>` element: the graph, its legend beside it, and a note below if it is not whole. */
export function drawPicture(scene: Scene, title: string, options: PictureOptions): Markup {
  checkSize(options);
  const theme = options.background === 'dark' ? 'dark' : 'light';
  const picture: Picture = { scene, theme };
  const zoom = Math.sqrt((options.width * options.height) / AREA);
  const [width, height] = [options.width / zoom, options.height / zoom];
  const innerHeight = height - 2 * MARGIN;

  const crop = options.crop ?? wholeGraph(scene, LABEL_ROOM);
  // The legend's marks follow the graph's scale, which follows the room that the legend leaves.
  const unhindered = new Frame(scene.nodes, crop, width - 2 * MARGIN, innerHeight);
  const keyWidth =
    drawLegend(scene.legend, theme, unhindered, Math.min(MOST_LEGEND_WIDTH, width / 3))?.width ?? 0;
  const graphWidth = unhindered.width - (keyWidth && keyWidth + MARGIN);
  const note = noteFor(scene, new Frame(scene.nodes, crop, graphWidth, innerHeight));
  const noteLines = note ? wrapText(note, width - 2 * MARGIN) : [];
  const frame = new Frame(scene.nodes, crop, graphWidth, innerHeight - NOTE_LINE * noteLines.length);

  const legend = drawLegend(scene.legend, theme, frame, keyWidth);
  // A long legend shrinks to the height that there is.
  const shrink = Math.min(1, frame.height / (legend?.height ?? 1));
  const key =
    legend &&
    markup`<g id="legend" transform="translate(${graphWidth + 2 * MARGIN} ${MARGIN + (frame.height - shrink * legend.height) / 2}) scale(${shrink})">\n${legend.drawing}</g>\n`;
  const notes = noteLines.map(
    (line, index) =>
      markup`<text x="${MARGIN}" y="${MARGIN + frame.height + NOTE_LINE * (index + 1.3)}" fill-opacity="0.7">${line}</text>\n`,
  );
  const paper = PAPERS[options.background];
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${options.width}" height="${options.height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}" fill="${cssColor(THEMES[theme].ink)}">
<title>${title}</title>
${paper && markup`<rect id="background" x="-1" y="-1" width="${width + 2}" height="${height + 2}" fill="${paper}"/>`}
<clipPath id="frame"><rect width="${frame.width}" height="${frame.height}"/></clipPath>
<g id="graph" transform="translate(${MARGIN} ${MARGIN})" clip-path="url(#frame)">
${drawBackdrop(picture, frame)}${drawEdges(picture, frame)}${drawNodes(picture, frame)}${drawLabels(picture, frame, options.labels)}</g>
${key}${notes}</svg>\n`;
}

const THUMBNAIL = { width: 320, height: 280, margin: 24, enlargement: 1.6, edgeWeight: 2.8 };

/** The graph alone and bolder, for a small tile on a light or a dark page. */
export function drawThumbnail(scene: Scene): Markup {
  const { width, height, margin, enlargement, edgeWeight } = THUMBNAIL;
  const picture: Picture = { scene, theme: 'light' };
  const crop = { ...wholeGraph(scene, margin), radiusShare: enlargement };
  const frame = new Frame(scene.nodes, crop, width, height);
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">
${drawBackdrop(picture, frame)}${drawEdges(picture, frame, edgeWeight)}${drawNodes(picture, frame, false)}</svg>\n`;
}

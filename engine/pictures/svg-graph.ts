import { cssColor } from '@/engine/core/colors';
import { placeEdgeLabels } from './edge-labels';
import { edgeShape } from './edge-shapes';
import type { Frame } from './frame';
import { ALWAYS_NAMED, labelLimit, largestFirst, type PlacedLabel, placeLabels } from './labels';
import { drawnLanes } from './lanes';
import { type Markup, markup } from './markup';
import { BOX_SIDE, isEdgeFaded, isFaded, type Picture, paintEdge, paintNode } from './paint';
import { BASELINE, FONT_SIZE, oneLine, textWidth } from './text';
import { THEMES } from './theme';

/** How far a loop or a bent edge may stray from its ends, in pixels. */
const STRAY = 80;
/** Among more edges than this, arrows only smudge the nodes. */
const MOST_HEADS = 10_000;
/** A smaller node would be lost in its own rim. */
const LEAST_RIMMED = 2.5;

/** Opacities of a few hundredths need one more digit than other numbers. */
const fine = (value: number) => String(Math.round(1000 * value) / 1000);

/** A path for each edge, so that faint edges add up where they cross. Those that look alike share a group. */
export function drawEdges(picture: Picture, frame: Frame, weight = 1): Markup {
  const { edges, drawnEdgeCount, lit } = picture.scene;
  const endsOf = (edge: number): [number, number] => [edges.sources[edge], edges.targets[edge]];
  const lanes = drawnLanes(picture.scene).map((lane, edge) =>
    frame.mayShow(...endsOf(edge), STRAY) ? lane : undefined,
  );

  function draw(first: number, end: number, hasHeads: boolean): Markup[] {
    const groups = new Map<string, { look: Markup; paths: Markup[] }>();
    for (let edge = end - 1; edge >= first; edge--) {
      const lane = lanes[edge];
      if (!lane) continue;
      const { size, color, opacity, head } = paintEdge(picture, edge);
      const width = weight * size * frame.widthScale;
      const shape = edgeShape(frame, endsOf(edge), lane, hasHeads && head === 'arrow' ? 3 + 3.5 * width : 0);
      const look = markup`stroke="${color}" stroke-width="${width}" stroke-opacity="${fine(opacity)}" fill-opacity="${fine(opacity)}"`;
      const group = groups.get(look.text) ?? { look, paths: [] };
      groups.set(look.text, group);
      group.paths.push(markup`<path d="${shape.line}"/>`);
      if (shape.head) group.paths.push(markup`<path d="${shape.head}" fill="${color}" stroke="none"/>`);
    }
    return Array.from(groups.values(), ({ look, paths }) => markup`<g ${look}>${paths}</g>\n`);
  }

  const litCount = Math.min(lit?.edgeCount ?? 0, drawnEdgeCount);
  const plain = draw(litCount, drawnEdgeCount, lanes.filter(Boolean).length <= MOST_HEADS);
  return markup`<g id="edges" fill="none">\n${plain}${draw(0, litCount, true)}</g>\n`;
}

/** Those that are not faded come first, and then the largest. */
function byProminence(picture: Picture): number[] {
  const { sizes } = picture.scene.nodes;
  const fading = (node: number) => Number(isFaded(picture, node));
  return [...sizes.keys()].sort((a, b) => fading(a) - fading(b) || sizes[b] - sizes[a]);
}

export function drawNodes(picture: Picture, frame: Frame, hasRims = true): Markup {
  const shown = byProminence(picture).filter((node) => frame.mayShow(node, node, frame.radius(node)));
  const discs = shown.reverse().map((node) => {
    const { color, halo, shape } = paintNode(picture, node);
    const radius = frame.radius(node);
    const rim = hasRims && radius >= LEAST_RIMMED && markup` stroke="${halo}"`;
    if (shape === 'square') {
      const half = BOX_SIDE * radius;
      return markup`<rect x="${frame.x(node) - half}" y="${frame.y(node) - half}" width="${2 * half}" height="${2 * half}" fill="${color}"${rim}/>\n`;
    }
    return markup`<circle cx="${frame.x(node)}" cy="${frame.y(node)}" r="${radius}" fill="${color}"${rim}/>\n`;
  });
  return markup`<g id="nodes" stroke-width="0.8">\n${discs}</g>\n`;
}

/** The halos are a layer of their own, since several editors paint a stroke over its letters. */
function haloed(picture: Picture, id: string, labels: PlacedLabel[], fontSize: number): Markup | undefined {
  if (labels.length === 0) return undefined;
  const { paper, ink } = THEMES[picture.theme];
  const texts = labels.map(
    ({ text, left, top, width, height }) =>
      markup`<text x="${left + width / 2}" y="${top + height / 2 + BASELINE}">${oneLine(text)}</text>\n`,
  );
  const font = markup`text-anchor="middle" font-size="${fontSize}"`;
  return markup`<g aria-hidden="true" ${font} fill="none" stroke="${cssColor(paper)}" stroke-opacity="0.88" stroke-width="3.2" stroke-linejoin="round">\n${texts}</g>
<g id="${id}" ${font} fill="${cssColor(ink)}">\n${texts}</g>\n`;
}

export function drawLabels(picture: Picture, frame: Frame, most = picture.scene.finish?.labelCount): Markup {
  const { scene } = picture;
  const { labels = [] } = scene.nodes;
  const candidates = largestFirst(scene.nodes.sizes).filter(
    (node) => labels[node] && !isFaded(picture, node),
  );
  const measure = (text: string) => textWidth(oneLine(text));
  const onNodes = placeLabels({
    candidates,
    labels,
    projection: frame,
    measure,
    obstacles: [],
    // Someone who asks for a number of labels wants the largest nodes, whatever they hide.
    insisted: most === undefined ? ALWAYS_NAMED : candidates.length,
    limit: most ?? labelLimit(candidates, frame),
  });
  const isShown = (edge: number) => !isEdgeFaded(picture, edge);
  const onEdges = placeEdgeLabels({ scene, projection: frame, measure, isShown, obstacles: onNodes });
  return markup`${haloed(picture, 'edge-labels', onEdges, FONT_SIZE - 2)}${haloed(picture, 'labels', onNodes, FONT_SIZE)}`;
}

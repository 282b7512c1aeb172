import { cssColor } from '@/engine/core/colors';
import { placeEdgeLabels } from '@/engine/pictures/edge-labels';
import { curvePoints, loopPoints } from '@/engine/pictures/edge-shapes';
import { ALWAYS_NAMED, CROWD, labelLimit, placeLabels, type Rectangle } from '@/engine/pictures/labels';
import { drawnLanes, type Lane, lanesOf } from '@/engine/pictures/lanes';
import { BOX_SIDE, isEdgeFaded, isFaded, litWidth, type Picture } from '@/engine/pictures/paint';
import { THEMES } from '@/engine/pictures/theme';
import type { Scene } from '@/engine/scene/scene';
import type { Point } from './geometry';
import { Marks } from './marks';
import type { Projection } from './projection';

interface Focus {
  hovered?: number;
  /** Nodes on the move, which the picture below still has in their old places. */
  carried?: readonly number[];
  lasso?: readonly Point[];
  selected: readonly number[];
}

/** A hub's neighbourhood stops here, so that hovering stays quick. */
const MOST_EDGES = 3000;
const ARROW = 7;
/** A larger selection gets thin rings. */
const MOST_RINGED = 200;

function edgesAt(
  { edges: { sources, targets }, nodes }: Scene,
  centres: readonly number[],
): [number, number][] {
  const isCentre = new Uint8Array(nodes.rows.length);
  for (const node of centres) isCentre[node] = 1;
  const found: [number, number][] = [];
  for (let edge = 0; edge < sources.length && found.length < MOST_EDGES; edge++) {
    if (isCentre[sources[edge]] || isCentre[targets[edge]]) found.push([sources[edge], targets[edge]]);
  }
  return found;
}

/** One frame of what lies over the graph: the hovered neighbourhood, rings on the selection, and labels. */
export class Overlay {
  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly picture: Picture,
    private readonly projection: Projection,
    private readonly isBulk: boolean,
  ) {}

  /** `bySize` lists every node, largest first. */
  draw(
    { hovered, selected, carried, lasso }: Focus,
    bySize: readonly number[],
    obstacles: Rectangle[],
  ): void {
    const marks = new Marks(this.pen, this.picture, this.projection);
    const centres = carried ?? (hovered === undefined ? undefined : [hovered]);
    const shown = centres ? this.spotlight(centres) : bySize.filter((node) => !isFaded(this.picture, node));
    if (hovered !== undefined) this.ring(hovered, 1.25);
    if (selected.length > MOST_RINGED) marks.crowd(selected);
    else for (const node of selected) this.ring(node, 2.25);
    marks.pins();
    const marked = this.picture.scene.lent?.marked;
    if (marked !== undefined) marks.target(marked);
    const named = [hovered, marked, ...selected.slice(0, ALWAYS_NAMED)].filter((node) => node !== undefined);
    const first = [...new Set(named)].slice(0, ALWAYS_NAMED);
    this.label([...first, ...shown.filter((node) => !first.includes(node))], obstacles);
    if (lasso) marks.lasso(lasso);
  }

  /** The bulk layer has only hairlines and specks, in which a route would be lost. */
  stressLit(): void {
    const { pen, picture } = this;
    const { lit, edges } = picture.scene;
    if (!lit?.nodes || lit.edgeCount > MOST_EDGES) return;
    pen.lineWidth = 0.7 * litWidth(picture);
    pen.strokeStyle = cssColor(THEMES[picture.theme].lit);
    const lanes = drawnLanes(picture.scene, this.isBulk);
    for (let edge = 0; edge < lit.edgeCount; edge++)
      this.link(edges.sources[edge], edges.targets[edge], lanes[edge]);
    const nodes = [...lit.nodes.keys()].filter((node) => lit.nodes?.[node]);
    for (const node of nodes.slice(0, MOST_EDGES)) this.disc(node, nodes.length > CROWD ? 1.5 : 4);
  }

  /** Veils the graph and redraws some nodes' neighbourhood, whose nodes it returns largest first. */
  private spotlight(centres: readonly number[]): number[] {
    const { pen, projection } = this;
    const { scene, theme } = this.picture;
    const { sizes, colors } = scene.nodes;
    pen.globalAlpha = 0.8;
    pen.fillStyle = cssColor(THEMES[theme].paper);
    pen.fillRect(0, 0, projection.width, projection.height);

    const edges = edgesAt(scene, centres);
    pen.globalAlpha = Math.min(0.8, 0.15 + 4 / Math.sqrt(edges.length));
    pen.lineWidth = edges.length > 100 ? 0.75 : 1.25;
    pen.strokeStyle = cssColor(colors[centres[0]]);
    const [sources, targets] = [0, 1].map((end) => edges.map((ends) => ends[end]));
    const lanes = lanesOf(sources, targets, this.isBulk && scene.directed);
    for (const [edge, lane] of lanes.entries()) this.link(sources[edge], targets[edge], lane);
    pen.globalAlpha = 1;

    const nodes = [...new Set([...centres.slice(0, MOST_EDGES), ...edges.flat()])].sort(
      (a, b) => sizes[b] - sizes[a],
    );
    for (const node of nodes.toReversed()) this.disc(node);
    return nodes;
  }

  private link(source: number, target: number, lane: Lane | undefined): void {
    if (!lane) return;
    const { pen, projection } = this;
    const [start, end] = [projection.point(source), projection.point(target)];
    const radius = projection.radius(target);
    const points =
      source === target
        ? loopPoints([end.x, end.y], radius, lane)
        : curvePoints([start.x, start.y], [end.x, end.y], lane);
    const course = points.map(([x, y]) => ({ x, y }));
    // It stops at the rim of its target, where the arrow goes.
    const last = course.findLastIndex(({ x, y }) => Math.hypot(x - end.x, y - end.y) > radius);
    if (last < 0) return;
    const angle = Math.atan2(course[last].y - end.y, course[last].x - end.x);
    const x = end.x + radius * Math.cos(angle);
    const y = end.y + radius * Math.sin(angle);
    pen.beginPath();
    for (const point of course.slice(0, last + 1)) pen.lineTo(point.x, point.y);
    pen.lineTo(x, y);
    for (const barb of this.picture.scene.directed && source !== target ? [-0.4, 0.4] : []) {
      pen.moveTo(x, y);
      pen.lineTo(x + ARROW * Math.cos(angle + barb), y + ARROW * Math.sin(angle + barb));
    }
    pen.stroke();
  }

  private disc(node: number, leastRadius = 1.5): void {
    const { pen, projection } = this;
    const radius = Math.max(leastRadius, projection.radius(node));
    pen.beginPath();
    const { x, y } = projection.point(node);
    const half = BOX_SIDE * radius;
    if (this.picture.scene.nodes.boxes?.[node]) pen.rect(x - half, y - half, 2 * half, 2 * half);
    else pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fillStyle = cssColor(this.picture.scene.nodes.colors[node]);
    pen.fill();
  }

  private ring(node: number, width: number): void {
    this.disc(node, 4);
    this.pen.lineWidth = width;
    this.pen.strokeStyle = cssColor(THEMES[this.picture.theme].ink);
    this.pen.stroke();
  }

  private label(candidates: number[], obstacles: Rectangle[]): void {
    const { pen, projection } = this;
    const { scene } = this.picture;
    const { labels } = scene.nodes;
    const { paper, ink } = THEMES[this.picture.theme];
    pen.font = `500 12px ${getComputedStyle(pen.canvas).fontFamily}`;
    pen.textBaseline = 'middle';
    pen.lineJoin = 'round';
    pen.lineWidth = 3.5;
    pen.strokeStyle = `${cssColor(paper)}e0`;
    pen.fillStyle = cssColor(ink);
    const limit = scene.finish?.labelCount ?? labelLimit(candidates, projection);
    const measure = (text: string) => pen.measureText(text).width;
    const write = ({ text, left, top, height }: Rectangle & { text: string }) => {
      pen.strokeText(text, left, top + height / 2);
      pen.fillText(text, left, top + height / 2);
    };
    const insisted = scene.finish?.labelCount === undefined ? ALWAYS_NAMED : candidates.length;
    const request = { candidates, insisted, projection, measure, obstacles, limit };
    const placed = labels ? placeLabels({ ...request, labels }) : [];
    placed.forEach(write);

    pen.font = `400 11px ${getComputedStyle(pen.canvas).fontFamily}`;
    const isShown = (edge: number) => !isEdgeFaded(this.picture, edge);
    const taken = [...obstacles, ...placed];
    placeEdgeLabels({ scene, projection, measure, isShown, obstacles: taken, isBulk: this.isBulk }).forEach(
      write,
    );
  }
}

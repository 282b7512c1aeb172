import { placeEdgeLabels } from '@/engine/pictures/edge-labels';
import { ALWAYS_NAMED, CROWD, labelLimit, placeLabels, type Rectangle } from '@/engine/pictures/labels';
import { isEdgeFaded, isFaded, litWidth, type Picture } from '@/engine/pictures/paint';
import { THEMES } from '@/engine/pictures/theme';
import { cssColor } from '@/engine/scene/palette';
import type { Scene } from '@/engine/scene/scene';
import type { Projection } from './projection';

interface Focus {
  hovered?: number;
  selected: readonly number[];
}

/** A hub's neighbourhood stops here, so that hovering stays quick. */
const MOST_EDGES = 3000;
const ARROW = 7;

function edgesAt({ edges: { sources, targets } }: Scene, node: number): [number, number][] {
  const found: [number, number][] = [];
  for (let edge = 0; edge < sources.length && found.length < MOST_EDGES; edge++) {
    if (sources[edge] === node || targets[edge] === node) found.push([sources[edge], targets[edge]]);
  }
  return found;
}

/** One frame of what lies over the graph: the hovered neighbourhood, rings on the selection, and labels. */
export class Overlay {
  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly picture: Picture,
    private readonly projection: Projection,
  ) {}

  /** `bySize` lists every node, largest first. */
  draw({ hovered, selected }: Focus, bySize: readonly number[], obstacles: Rectangle[]): void {
    const shown =
      hovered === undefined ? bySize.filter((node) => !isFaded(this.picture, node)) : this.spotlight(hovered);
    if (hovered !== undefined) this.ring(hovered, 1.25);
    for (const node of selected) this.ring(node, 2.25);
    const first = [...new Set(hovered === undefined ? selected : [hovered, ...selected])].slice(
      0,
      ALWAYS_NAMED,
    );
    this.label([...first, ...shown.filter((node) => !first.includes(node))], obstacles);
  }

  /** The bulk layer has only hairlines and specks, in which a route would be lost. */
  stressLit(): void {
    const { pen, picture } = this;
    const { lit, edges } = picture.scene;
    if (!lit?.nodes || lit.edgeCount > MOST_EDGES) return;
    pen.lineWidth = 0.7 * litWidth(picture);
    pen.strokeStyle = cssColor(THEMES[picture.theme].lit);
    for (let edge = 0; edge < lit.edgeCount; edge++) this.link(edges.sources[edge], edges.targets[edge]);
    const nodes = [...lit.nodes.keys()].filter((node) => lit.nodes?.[node]);
    for (const node of nodes.slice(0, MOST_EDGES)) this.disc(node, nodes.length > CROWD ? 1.5 : 4);
  }

  /** Veils the graph and redraws one node's neighbourhood, whose nodes it returns largest first. */
  private spotlight(centre: number): number[] {
    const { pen, projection } = this;
    const { scene, theme } = this.picture;
    const { sizes, colors } = scene.nodes;
    pen.globalAlpha = 0.8;
    pen.fillStyle = cssColor(THEMES[theme].paper);
    pen.fillRect(0, 0, projection.width, projection.height);

    const edges = edgesAt(scene, centre);
    pen.globalAlpha = Math.min(0.8, 0.15 + 4 / Math.sqrt(edges.length));
    pen.lineWidth = edges.length > 100 ? 0.75 : 1.25;
    pen.strokeStyle = cssColor(colors[centre]);
    for (const [source, target] of edges) this.link(source, target);
    pen.globalAlpha = 1;

    const nodes = [...new Set([centre, ...edges.flat()])].sort((a, b) => sizes[b] - sizes[a]);
    for (const node of nodes.toReversed()) this.disc(node);
    return nodes;
  }

  private link(source: number, target: number): void {
    const { pen, projection } = this;
    const angle = Math.atan2(
      projection.y(source) - projection.y(target),
      projection.x(source) - projection.x(target),
    );
    const x = projection.x(target) + projection.radius(target) * Math.cos(angle);
    const y = projection.y(target) + projection.radius(target) * Math.sin(angle);
    pen.beginPath();
    pen.moveTo(projection.x(source), projection.y(source));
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
    pen.arc(projection.x(node), projection.y(node), radius, 0, 2 * Math.PI);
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
    placeEdgeLabels({ scene, projection, measure, isShown, obstacles: [...obstacles, ...placed] }).forEach(
      write,
    );
  }
}

import type { Picture } from '@/engine/pictures/paint';
import { Projection } from './projection';
import type { Renderer } from './renderer';

const ALIGNMENTS = { start: 'left', middle: 'center', end: 'right' } as const;
const LINE_OPACITY = 0.4;
/** For lines with a title, which are a ghost of the edges and must not outshine them. */
const GHOST_OPACITY = 0.25;

/** A 2D canvas under the graph, for a map's outlines or a plot's axes. It draws in the colour of muted text. */
export class BackdropLayer {
  private readonly canvas = document.createElement('canvas');
  private picture?: Picture;

  constructor(private readonly renderer: Renderer) {
    this.canvas.className = 'pointer-events-none absolute inset-0 size-full text-muted';
    this.canvas.hidden = true;
    renderer.getContainer().prepend(this.canvas);
    renderer.on('afterRender', () => this.draw());
    renderer.on('kill', () => this.canvas.remove());
  }

  show(picture: Picture): void {
    this.picture = picture;
  }

  private draw(): void {
    const { canvas } = this;
    const scene = this.picture?.scene;
    const backdrop = scene?.layout?.backdrop;
    canvas.hidden = !backdrop;
    const pen = backdrop && canvas.getContext('2d');
    if (!pen) return;
    const { width, height, origin, scale } = new Projection(this.renderer, scene.nodes);
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    const { color, fontFamily } = getComputedStyle(canvas);

    pen.fillStyle = color;
    pen.font = `11px ${fontFamily}`;
    pen.textBaseline = 'middle';
    for (const { text, x, y, align } of backdrop.captions) {
      pen.textAlign = ALIGNMENTS[align];
      pen.fillText(text, origin.x + scale * x, origin.y - scale * y);
    }

    pen.strokeStyle = color;
    pen.globalAlpha = backdrop.title ? GHOST_OPACITY : LINE_OPACITY;
    // Lines of at most one device pixel take the rasteriser's quick way.
    pen.lineWidth = 1 / devicePixelRatio;
    for (const line of backdrop.lines) {
      pen.beginPath();
      for (let at = 0; at < line.length; at += 2)
        pen.lineTo(origin.x + scale * line[at], origin.y - scale * line[at + 1]);
      pen.stroke();
    }
  }
}

import { cssColor } from '@/engine/core/colors';
import type { Picture } from '@/engine/pictures/paint';
import { THEMES } from '@/engine/pictures/theme';
import type { Point } from './geometry';
import type { Projection } from './projection';

/** Past this many in view, marks are specks or are left out, so that a frame stays quick. */
const MOST_MARKS = 3000;
const STALK = 6;

/** What the user's own handling leaves on the picture: pins, a large selection and the lasso. */
export class Marks {
  private readonly ink: string;
  private readonly paper: string;

  constructor(
    private readonly pen: CanvasRenderingContext2D,
    private readonly picture: Picture,
    private readonly projection: Projection,
  ) {
    this.ink = cssColor(THEMES[picture.theme].ink);
    this.paper = cssColor(THEMES[picture.theme].paper);
  }

  /** Thin rings in one stroke, for a selection too large to redraw node by node. */
  crowd(nodes: readonly number[]): void {
    const { pen, projection } = this;
    const inView = nodes.filter((node) => projection.isInView(node));
    pen.fillStyle = pen.strokeStyle = this.ink;
    pen.lineWidth = 1;
    pen.beginPath();
    for (const node of inView) {
      const { x, y } = projection.point(node);
      if (inView.length > MOST_MARKS) pen.fillRect(x - 1, y - 1, 2, 2);
      else this.circle(x, y, projection.radius(node));
    }
    pen.stroke();
  }

  pins(): void {
    const { pen, projection } = this;
    const inView = this.picture.scene.pins?.nodes.filter((node) => projection.isInView(node)) ?? [];
    pen.beginPath();
    for (const node of inView.slice(0, MOST_MARKS)) {
      const { x, y } = projection.point(node);
      const foot = 0.3 * projection.radius(node);
      const head = 0.7 * projection.radius(node) + Math.min(STALK, 1 + projection.radius(node));
      pen.moveTo(x - foot, y - foot);
      pen.lineTo(x - head, y - head);
      this.circle(x - head, y - head, Math.min(2, 0.5 * projection.radius(node)));
    }
    pen.lineWidth = 3.5;
    pen.strokeStyle = this.paper;
    pen.stroke();
    pen.lineWidth = 1.25;
    pen.fillStyle = pen.strokeStyle = this.ink;
    pen.stroke();
    pen.fill();
  }

  /** Two rings, so that it is not taken for a selection. */
  target(node: number): void {
    const { pen, projection } = this;
    const { x, y } = projection.point(node);
    pen.beginPath();
    for (const gap of [1, 4]) this.circle(x, y, projection.radius(node) + gap);
    pen.lineWidth = 1.5;
    pen.strokeStyle = this.ink;
    pen.stroke();
  }

  lasso(outline: readonly Point[]): void {
    const { pen } = this;
    pen.beginPath();
    for (const { x, y } of outline) pen.lineTo(x, y);
    pen.closePath();
    pen.fillStyle = `${this.ink}14`;
    pen.fill();
    pen.setLineDash([4, 3]);
    pen.lineWidth = 1.25;
    pen.strokeStyle = this.ink;
    pen.stroke();
  }

  private circle(x: number, y: number, radius: number): void {
    this.pen.moveTo(x + radius, y);
    this.pen.arc(x, y, radius, 0, 2 * Math.PI);
  }
}

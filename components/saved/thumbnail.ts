import { cssColor } from '@/engine/core/colors';
import type { Scene } from '@/engine/scene/scene';

const SIDE = 128;
const MARGIN = 8;
const MOST_NODES = 3000;
const MOST_EDGES = 1500;

/** A small PNG as a data URL. It is clear behind and grey in its edges, to suit both themes. */
export function thumbnailOf({ nodes, edges }: Scene): string {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return '';
  const stride = Math.max(1, nodes.x.length / MOST_NODES);
  const shown = Array.from({ length: Math.min(nodes.x.length, MOST_NODES) }, (_, at) =>
    Math.floor(at * stride),
  );
  const [across, up] = [nodes.x, nodes.y].map((axis) => {
    const values = shown.map((node) => axis[node]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least };
  });
  const scale = (SIDE - 2 * MARGIN) / (Math.max(across.span, up.span) || 1);
  const pointOf = (node: number): [number, number] => [
    SIDE / 2 + (nodes.x[node] - across.middle) * scale,
    SIDE / 2 - (nodes.y[node] - up.middle) * scale,
  ];

  context.strokeStyle = '#8890a466';
  for (let edge = 0; edge < Math.min(edges.sources.length, MOST_EDGES); edge++) {
    context.moveTo(...pointOf(edges.sources[edge]));
    context.lineTo(...pointOf(edges.targets[edge]));
  }
  context.stroke();
  const leastRadius = shown.length > 200 ? 1 : 2.5;
  for (const node of shown) {
    context.fillStyle = cssColor(nodes.colors[node]);
    context.beginPath();
    context.arc(
      ...pointOf(node),
      Math.min(MARGIN, Math.max(leastRadius, nodes.sizes[node] * scale)),
      0,
      2 * Math.PI,
    );
    context.fill();
  }
  return canvas.toDataURL();
}

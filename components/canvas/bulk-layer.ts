import { curvePoints, loopPoints, type Point } from '@/engine/pictures/edge-shapes';
import { drawnLanes } from '@/engine/pictures/lanes';
import { edgeTint, isFaded, nodeColor, type Picture } from '@/engine/pictures/paint';
import type { Scene, SceneNodes } from '@/engine/scene/scene';
import { Batch, Vertices } from './batch';
import { DOTS, LINES } from './bulk-shaders';
import { Projection } from './projection';
import type { Renderer } from './renderer';
import { inSlices } from './slices';

/** How many nodes and edges Sigma's own programs are given, at most. */
const DETAIL_LIMIT = { software: 2000, hardware: 20_000 };

function isSoftware(gl: WebGL2RenderingContext): boolean {
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const name = gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  return /swiftshader|llvmpipe|software|basic render/i.test(name);
}

function* addDots(dots: Vertices, picture: Picture): Generator<void> {
  const { x, y, sizes, boxes } = picture.scene.nodes;
  for (const faded of [true, false]) {
    for (let node = 0; node < x.length; node++) {
      if (isFaded(picture, node) !== faded) continue;
      dots.add(x[node], y[node], nodeColor(picture, node), 1, sizes[node], boxes?.[node]);
      yield;
    }
  }
}

/** Both ends of each piece of a course, as WebGL's lines take them. */
const asPieces = (course: Point[]) =>
  course.length === 2 ? course : course.slice(1).flatMap((point, piece) => [course[piece], point]);

/** The `barb` that tells the shader of a point on a loop. */
const ON_LOOP = 2;

function* addLines(lines: Vertices, picture: Picture): Generator<void> {
  const { nodes, edges, drawnEdgeCount, directed } = picture.scene;
  const { x, y, sizes } = nodes;
  const barbs = directed ? [0, -1, 0, 1] : [];
  const lanes = drawnLanes(picture.scene, true);
  // Backwards, so that lit edges lie on top.
  for (let edge = drawnEdgeCount - 1; edge >= 0; edge--) {
    yield;
    const lane = lanes[edge];
    if (!lane) continue;
    const from = edges.sources[edge];
    const to = edges.targets[edge];
    const { color, opacity } = edgeTint(picture, edge);
    if (from === to) {
      // In radii, since only the shader knows the node's size on screen.
      for (const offset of asPieces(loopPoints([0, 0], 1, lane, 0))) {
        lines.add(x[to], y[to], color, opacity, sizes[to], ON_LOOP, ...offset);
      }
      continue;
    }
    // A layout's y runs up, and a course's down.
    const course = curvePoints([x[from], -y[from]], [x[to], -y[to]], lane);
    for (const point of asPieces(course)) lines.add(point[0], -point[1], color, opacity, 0);
    const before = course[course.length - 2];
    for (const barb of barbs) lines.add(x[to], y[to], color, opacity, sizes[to], barb, before[0], -before[1]);
  }
}

/**
 * A Sigma layer that draws a large scene as plain points and lines, straight from its arrays. Sigma's own
 * programs draw an instance per item, which a software renderer takes seconds over, with the page frozen.
 */
export class BulkLayer {
  hidesEdges = false;
  private content?: { nodes: SceneNodes; dots: Vertices; lines: Vertices };
  private readonly detailLimit: number;

  constructor(renderer: Renderer) {
    this.detailLimit = DETAIL_LIMIT[isSoftware(renderer.getWebGLContext()) ? 'software' : 'hardware'];
    renderer.addCustomLayerProgram('bulk', 'edges', (gl) => {
      const lines = new Batch(gl, gl.LINES, LINES);
      const dots = new Batch(gl, gl.POINTS, DOTS);
      return {
        render: () => {
          if (!this.content) return;
          const projection = new Projection(renderer, this.content.nodes);
          if (!this.hidesEdges) lines.draw(this.content.lines, projection);
          dots.draw(this.content.dots, projection);
        },
        kill() {
          lines.close();
          dots.close();
        },
      };
    });
  }

  /** It goes by the whole graph, so that a change of budget never changes the manner of drawing. */
  isNeededFor({ nodeCount, edgeCount }: Scene): boolean {
    return nodeCount + edgeCount > this.detailLimit;
  }

  clear(): void {
    this.content = undefined;
  }

  /** The last picture stays until this one is whole. */
  async show(picture: Picture, signal: AbortSignal): Promise<void> {
    const { nodes, directed, drawnEdgeCount } = picture.scene;
    const dots = new Vertices(nodes.x.length);
    const lines = new Vertices((directed ? 6 : 2) * drawnEdgeCount);
    await inSlices(addDots(dots, picture), signal);
    await inSlices(addLines(lines, picture), signal);
    if (!signal.aborted) this.content = { nodes, dots, lines };
  }
}

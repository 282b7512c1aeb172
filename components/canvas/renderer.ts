import { MultiDirectedGraph } from 'graphology';
import Sigma from 'sigma';
import {
  extremityArrow,
  type FragmentLayer,
  layerFill,
  pathCurved,
  pathLine,
  pathLoop,
  sdfCircle,
  sdfSquare,
} from 'sigma/rendering';
import type { EdgePaint, NodePaint } from '@/engine/pictures/paint';

/** A rim in the colour of the page, which keeps touching nodes apart. It fades out on specks. */
function layerHalo(): FragmentLayer {
  const type = WebGL2RenderingContext.UNSIGNED_BYTE;
  return {
    name: 'halo',
    uniforms: [],
    attributes: [{ name: 'haloColor', size: 4, type, normalized: true, source: 'halo' }],
    glsl: `
      vec4 layer_halo(vec4 v_haloColor) {
        float depth = -context.sdf / context.pixelToUV;
        float radius = context.shapeSize / context.pixelToUV;
        float rim = 1.0 - smoothstep(0.0, 1.6, depth);
        return vec4(v_haloColor.rgb, rim * smoothstep(1.5, 4.5, radius));
      }`,
  };
}

/** Sigma, drawing nodes and edges only. Labels, hover and selection are the overlay's, which is far cheaper to redraw. */
export class Renderer extends Sigma<NodePaint, EdgePaint> {
  /** While true, changes to the graph draw no frames. */
  isHeld = false;
  private hasDrawn = false;

  constructor(container: HTMLElement) {
    super(new MultiDirectedGraph<NodePaint, EdgePaint>(), container, {
      primitives: {
        nodes: {
          shapes: [sdfCircle(), sdfSquare()],
          variables: { halo: { type: 'color', default: '#fff' } },
          layers: [layerFill(), layerHalo()],
        },
        edges: {
          paths: [pathLine(), pathLoop(), pathCurved()],
          extremities: [extremityArrow({ lengthRatio: 7, widthRatio: 6 })],
        },
      },
      styles: {
        nodes: {
          x: { attribute: 'x' },
          y: { attribute: 'y' },
          size: { attribute: 'size' },
          color: { attribute: 'color' },
          shape: { attribute: 'shape' },
        },
        edges: {
          size: { attribute: 'size' },
          color: { attribute: 'color' },
          opacity: { attribute: 'opacity' },
          head: { attribute: 'head' },
          selfLoopPath: 'loop',
          parallelPath: 'curved',
        },
      },
      settings: {
        allowInvalidContainer: true,
        enableCameraRotation: false,
        maxCameraRatio: 4,
        minCameraRatio: 0.002,
        minEdgeThickness: 0.8,
        renderLabels: false,
        stagePadding: 24,
        zoomToSizeRatioFunction: (ratio) => ratio ** 0.4,
      },
    });
    this.on('afterRender', () => {
      this.hasDrawn = true;
    });
    this.on('webglContextLost', () => {
      this.hasDrawn = false;
    });
  }

  override scheduleRender(): this {
    return this.isHeld ? this : super.scheduleRender();
  }

  /** Sigma restyles every item after each drag and setting, but here styles change only while it is held. */
  override refresh(options?: Parameters<Sigma['refresh']>[0]): this {
    return this.isHeld || options?.partialGraph || !this.hasDrawn
      ? super.refresh(options)
      : this.scheduleRender();
  }

  /** No style depends on state, so a hover need not redraw the whole graph. */
  override setNodeState(): this {
    return this;
  }
}

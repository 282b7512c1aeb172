import { BOX_SIDE } from '@/engine/pictures/paint';

/** Both programs take a position and a colour, and share the map from layout units to the screen. */
const HEADER = `#version 300 es
  layout(location = 0) in vec2 position;
  layout(location = 1) in vec4 color;
  uniform vec2 origin;
  uniform vec2 viewport;
  uniform float scale;
  uniform float sizeScale;
  uniform float pixelRatio;
  out vec4 tint;
  vec2 toScreen(vec2 point) { return origin + vec2(scale, -scale) * point; }
  vec4 toClip(vec2 pixel) { return vec4((2.0 * pixel / viewport - 1.0) * vec2(1.0, -1.0), 0.0, 1.0); }`;

export interface Shaders {
  vertex: string;
  fragment: string;
}

export const DOTS: Shaders = {
  vertex: `${HEADER}
    layout(location = 2) in vec4 shape; // x: radius, y: 1 for a box
    out float radius;
    out float isBox;
    void main() {
      radius = shape.x * sizeScale * pixelRatio;
      // Less the width of a halo, to match the nodes that Sigma draws.
      radius -= 0.8 * smoothstep(1.5, 4.5, radius);
      isBox = shape.y;
      tint = color;
      gl_PointSize = 2.0 * radius + 1.0;
      gl_Position = toClip(toScreen(position));
    }`,
  fragment: `#version 300 es
    precision highp float;
    in vec4 tint;
    in float radius;
    in float isBox;
    out vec4 result;
    void main() {
      vec2 offset = abs(gl_PointCoord - 0.5) * (2.0 * radius + 1.0);
      float fromCentre = mix(length(offset), max(offset.x, offset.y) / ${BOX_SIDE}, isBox);
      result = vec4(tint.rgb, 1.0) * clamp(radius + 0.5 - fromCentre, 0.0, 1.0);
    }`,
};

export const LINES: Shaders = {
  vertex: `${HEADER}
    layout(location = 2) in vec4 shape; // x: radius, y: which barb of an arrow, zw: the far end
    void main() {
      vec2 end = toScreen(position);
      vec2 along = toScreen(shape.zw) - end;
      vec2 unit = along / max(length(along), 0.001);
      float radius = shape.x * sizeScale;
      // An arrow appears once its node is large enough on screen to be pointed at.
      float barb = abs(shape.y) * 6.0 * step(2.5, radius);
      vec2 offset = unit * (radius + barb) + vec2(-unit.y, unit.x) * 0.4 * barb * shape.y;
      // A barb of 2 is a point on a loop, and zw its offset in radii.
      if (shape.y > 1.5) offset = shape.zw * (radius + 1.0);
      // Lines are one device pixel wide, and there are fewer in view the closer the camera is.
      float alpha = min(0.8, color.a * pixelRatio * sqrt(max(1.0, sizeScale)));
      tint = vec4(color.rgb, 1.0) * alpha;
      gl_Position = toClip(end + offset);
    }`,
  fragment: `#version 300 es
    precision highp float;
    in vec4 tint;
    out vec4 result;
    void main() { result = tint; }`,
};

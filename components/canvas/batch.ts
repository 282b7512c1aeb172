import type { Shaders } from './bulk-shaders';
import type { Projection } from './projection';

/** A position, a colour in four bytes, and four numbers of shape. */
const WORDS = 7;

export class Vertices {
  floats: Float32Array;
  private bytes: DataView;
  count = 0;

  constructor(capacity: number) {
    this.floats = new Float32Array(WORDS * capacity);
    this.bytes = new DataView(this.floats.buffer);
  }

  add(
    x: number,
    y: number,
    color: number,
    opacity: number,
    radius: number,
    barb = 0,
    farX = 0,
    farY = 0,
  ): void {
    if (WORDS * this.count === this.floats.length) this.grow();
    const { floats } = this;
    const at = WORDS * this.count++;
    floats[at] = x;
    floats[at + 1] = y;
    this.bytes.setUint32(4 * (at + 2), (color << 8) | Math.round(255 * opacity));
    floats[at + 3] = radius;
    floats[at + 4] = barb;
    floats[at + 5] = farX;
    floats[at + 6] = farY;
  }

  private grow(): void {
    const grown = new Float32Array(WORDS * (2 * this.count + 1));
    // As bytes, since a colour may read as a NaN, which a copy of floats need not keep.
    new Uint8Array(grown.buffer).set(new Uint8Array(this.floats.buffer));
    this.floats = grown;
    this.bytes = new DataView(grown.buffer);
  }
}

function link(gl: WebGL2RenderingContext, { vertex, fragment }: Shaders): WebGLProgram {
  const program = gl.createProgram();
  const attach = (type: GLenum, source: string) => {
    const shader = gl.createShader(type);
    if (!shader) return;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  };
  attach(gl.VERTEX_SHADER, vertex);
  attach(gl.FRAGMENT_SHADER, fragment);
  gl.linkProgram(program);
  return program;
}

/** Points or lines that are drawn in one call. */
export class Batch {
  private readonly program: WebGLProgram;
  private readonly layout: WebGLVertexArrayObject;
  private readonly buffer: WebGLBuffer;
  private uploaded?: Vertices;

  constructor(
    private readonly gl: WebGL2RenderingContext,
    private readonly mode: GLenum,
    shaders: Shaders,
  ) {
    this.program = link(gl, shaders);
    this.layout = gl.createVertexArray();
    this.buffer = gl.createBuffer();
    gl.bindVertexArray(this.layout);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.buffer);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 4 * WORDS, 0);
    gl.vertexAttribPointer(1, 4, gl.UNSIGNED_BYTE, true, 4 * WORDS, 8);
    gl.vertexAttribPointer(2, 4, gl.FLOAT, false, 4 * WORDS, 12);
    for (const attribute of [0, 1, 2]) gl.enableVertexAttribArray(attribute);
    gl.bindVertexArray(null);
  }

  draw(vertices: Vertices, { origin, width, height, scale, sizeScale }: Projection): void {
    const { gl, program } = this;
    if (vertices !== this.uploaded) {
      gl.bindBuffer(gl.ARRAY_BUFFER, this.buffer);
      gl.bufferData(gl.ARRAY_BUFFER, vertices.floats, gl.STATIC_DRAW);
      this.uploaded = vertices;
    }
    const uniform = (name: string) => gl.getUniformLocation(program, name);
    gl.enable(gl.BLEND);
    gl.useProgram(program);
    gl.uniform2f(uniform('origin'), origin.x, origin.y);
    gl.uniform2f(uniform('viewport'), width, height);
    gl.uniform1f(uniform('scale'), scale);
    gl.uniform1f(uniform('sizeScale'), sizeScale);
    gl.uniform1f(uniform('pixelRatio'), devicePixelRatio);
    gl.bindVertexArray(this.layout);
    gl.drawArrays(this.mode, 0, vertices.count);
    gl.bindVertexArray(null);
  }

  close(): void {
    this.gl.deleteProgram(this.program);
    this.gl.deleteVertexArray(this.layout);
    this.gl.deleteBuffer(this.buffer);
  }
}

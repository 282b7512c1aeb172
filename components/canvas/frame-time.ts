import type { Renderer } from './renderer';

const POLL_MS = 4;

/** Draws a frame, and gives the milliseconds until the graphics device has finished it, without blocking. */
export async function timeFrame(renderer: Renderer): Promise<number> {
  const gl = renderer.getWebGLContext();
  await new Promise<void>((resolve) => renderer.once('afterRender', resolve).scheduleRender());
  const start = performance.now();
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  while (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  gl.deleteSync(fence);
  return performance.now() - start;
}

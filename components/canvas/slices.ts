const SLICE_MS = 25;
const STEPS_PER_CHECK = 200;

/** Lets the page answer its user before the work goes on. */
export const breathe = () => new Promise((resolve) => setTimeout(resolve));

/** Runs the work in short slices so that the page stays responsive. It may be stopped between any two. */
export async function inSlices(work: Iterable<void>, signal: AbortSignal): Promise<void> {
  let deadline = performance.now() + SLICE_MS;
  let steps = 0;
  for (const _ of work) {
    if (++steps % STEPS_PER_CHECK > 0 || performance.now() < deadline) continue;
    await breathe();
    if (signal.aborted) return;
    deadline = performance.now() + SLICE_MS;
  }
}

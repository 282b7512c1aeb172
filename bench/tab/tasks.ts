import type { Tab } from './driver';

/** Times are in microseconds. `tdur` is the part of `dur` for which the thread had a core. */
export interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  ts: number;
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

const CATEGORIES = ['devtools.timeline', 'disabled-by-default-devtools.timeline'];
/** Sigma draws in animation callbacks, and a commit waits for the pixels. None of these holds another. */
const DRAWING = ['FireAnimationFrame', 'PrePaint', 'Layerize', 'Commit'];

/** In milliseconds: the most that any one main-thread task spent on drawing, and on all else. */
export function longestWork(events: TraceEvent[]) {
  const threadOf = ({ pid, tid }: TraceEvent) => `${pid} ${tid}`;
  const mainThreads = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const onMain = events.filter((event) => mainThreads.has(threadOf(event)));
  const tasks = onMain.filter(({ name }) => name === 'RunTask');
  if (tasks.length === 0) throw new Error('The trace has no task of a main thread');
  const drawing = onMain.filter(({ name }) => DRAWING.includes(name));
  const longest = { drawingMs: 0, otherMs: 0, otherCpuMs: 0 };
  for (const { pid, ts, dur = 0, tdur = 0 } of tasks) {
    const inside = drawing.filter((event) => event.pid === pid && event.ts >= ts && event.ts < ts + dur);
    const drawn = (clock: 'dur' | 'tdur') => inside.reduce((sum, event) => sum + (event[clock] ?? 0), 0);
    longest.drawingMs = Math.max(longest.drawingMs, drawn('dur') / 1000);
    longest.otherMs = Math.max(longest.otherMs, (dur - drawn('dur')) / 1000);
    longest.otherCpuMs = Math.max(longest.otherCpuMs, (tdur - drawn('tdur')) / 1000);
  }
  return longest;
}

export async function traced({ browser, page }: Tab, act: () => Promise<unknown>) {
  await browser.startTracing(page, { categories: CATEGORIES });
  const started = performance.now();
  await act();
  const ms = performance.now() - started;
  return { ms, ...longestWork(JSON.parse(String(await browser.stopTracing())).traceEvents) };
}

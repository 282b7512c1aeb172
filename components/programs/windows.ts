/** Which supersteps to ask for. A program is deterministic, so any window can be had by running it again. */
import type { Recording } from '@/workers/session/programs';

/** A first window is about this much work, in nodes and edges visited. */
const FIRST_WORK = 2_000_000;
const FIRST_COUNTS = [2, 200];
const MOST_FRAMES = 1000;
/** The next window is asked for this many frames before it is needed. */
const LOOKAHEAD = 3;

export const frameAt = (recording: Recording | undefined, superstep: number) =>
  recording?.frames.find((frame) => frame.superstep === superstep);

/** Each window runs the program from its start, so windows double to keep the total work linear. */
export function windowFrom(from: number, graphSize: number) {
  const first = Math.min(FIRST_COUNTS[1], Math.max(FIRST_COUNTS[0], Math.floor(FIRST_WORK / graphSize)));
  return { from, count: Math.min(MOST_FRAMES, Math.max(first, from)) };
}

/** The first superstep at or soon after `position` that exists, or may, and is not recorded. */
export function firstMissing(recording: Recording, position: number): number | undefined {
  const last = recording.ending ? recording.history.length - 1 : Number.POSITIVE_INFINITY;
  for (let superstep = position; superstep <= Math.min(last, position + LOOKAHEAD); superstep++) {
    if (!frameAt(recording, superstep)) return superstep;
  }
}

/** With a new window. Of the old frames, as many stay as it brings, those nearest to `position`. */
export function merged(old: Recording | undefined, fresh: Recording, position: number): Recording {
  if (!old) return fresh;
  const { history } = fresh.history.length > old.history.length ? fresh : old;
  const ending = old.ending ?? fresh.ending;
  const distance = ({ superstep }: { superstep: number }) => Math.abs(superstep - position);
  const kept = old.frames
    .filter(({ superstep }) => !frameAt(fresh, superstep))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, Math.max(2 * LOOKAHEAD, fresh.frames.length));
  return { ...fresh, history, ending, frames: [...kept, ...fresh.frames] };
}

import { z } from 'zod';
import { solveWindow } from '@/engine/algorithms/streaming/history';
import { type Resources, StepContext } from '@/engine/operations/context';
import type { Compute } from '@/engine/parallel/pool';
import type { Graph } from '@/engine/store/graph';
import { streamParameters } from './parameters';
import { type Frame, planStream } from './plan';

/** Any frame of a `stream_pagerank` step, in any order. A frame is named by its index in `frames`. */
export interface Playback {
  /** The target's number. */
  target: number;
  /** The frames of the step's table. */
  frames: Frame[];
  /** The graph's numbers for the edges in the window, oldest first. Only read them. */
  edgesAt(frame: number): Int32Array;
  /** Every node's estimate. The window is solved afresh, so these are within 2ε of the table's. */
  estimatesAt(frame: number, compute: Compute): Promise<Float64Array>;
}

/** `graph` is the one that the step was given, and `params` are the step's own, as the recipe has them. */
export async function openPlayback(
  graph: Graph,
  params: Record<string, unknown>,
  resources: Resources,
): Promise<Playback> {
  const context = new StepContext(graph, resources, params.undirected === true);
  const { stream, order, walk, frames } = await planStream(context, z.object(streamParameters).parse(params));
  const inWindow = (values: Int32Array, frame: number) =>
    values.subarray(frames[frame].start, frames[frame].end);
  return {
    target: walk.target,
    frames,
    edgesAt: (frame) => inWindow(order, frame),
    estimatesAt(frame, compute) {
      const [sources, targets] = [inWindow(stream.sources, frame), inWindow(stream.targets, frame)];
      return compute.solo(solveWindow, { edges: { ...stream, sources, targets }, walk });
    },
  };
}

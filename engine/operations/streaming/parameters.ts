import type { z } from 'zod';
import type { Variant } from '@/engine/algorithms/streaming/reverse-push';
import { choice, column, integer, node, number } from '@/engine/operations/parameters';

export const streamParameters = {
  target: node({
    label: 'Target',
    help: 'The node at which walks should stop. Without one, it is the node with the most edges.',
  }).optional(),
  target_rank: integer({
    label: 'Or its rank by degree',
    help: 'In place of a target: 1 picks the node with the most edges in the whole stream, 2 the next.',
    min: 1,
  }).optional(),
  time: column({
    on: 'edges',
    label: 'Arrival time',
    help: 'A column of numbers or dates that says when each edge arrives. Without one, they arrive in file order.',
  }).optional(),
  window: number({
    label: 'Window, as a share of edges',
    help: 'The share of all edges that the window holds.',
    min: 0,
    max: 1,
  }).default(0.1),
  batch: number({
    label: 'Batch, as a share of that',
    help: 'The share of the window that each batch replaces, at least one edge. 1 replaces all of it.',
    min: 0,
    max: 1,
  }).default(0.01),
  batch_edges: integer({
    label: 'Or edges in a batch',
    help: 'The batch as a count of edges, which overrides its share.',
    min: 1,
  }).optional(),
  batches: integer({
    label: 'Batches',
    help: 'Stop after this many batches. Without it, the window slides to the end of the stream.',
    min: 0,
    advanced: true,
  }).optional(),
  epsilon: number({
    label: 'Tolerance',
    help: 'Every estimate is within this of the truth. A larger one is much faster.',
    min: 1e-12,
    max: 0.1,
    advanced: true,
  }).default(1e-9),
  damping: number({
    label: 'Damping',
    help: 'The chance that a walker follows a link instead of stopping.',
    min: 0,
    max: 0.99,
    advanced: true,
  }).default(0.85),
  variant: choice<Variant>({
    label: 'Push variant',
    help: 'How a round of pushes is organised. All meet the same tolerance.',
    options: {
      optimized: 'Optimised: live residuals, threshold crossing',
      fast_frontier: 'Fast frontier: snapshot, threshold crossing',
      eager: 'Eager: live residuals, marks',
      vanilla: 'Vanilla: snapshot, marks',
    },
    advanced: true,
  }).default('optimized'),
  frames: integer({
    label: 'Frames',
    help: 'The most moments that the history records, evenly spaced from the first window to the last.',
    min: 2,
    max: 500,
    advanced: true,
  }).default(100),
  leaders: integer({
    label: 'Leaders',
    help: 'The most leading nodes that the history follows, beside the target.',
    min: 0,
    max: 100,
    advanced: true,
  }).default(10),
};

export type StreamParameters = z.output<z.ZodObject<typeof streamParameters>>;

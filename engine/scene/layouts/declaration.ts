import type { z } from 'zod';
import type { Positions } from '@/engine/algorithms/layout/force';
import type { Box } from '@/engine/algorithms/layout/points';
import type { Parameters } from '@/engine/operations/operation';
import type { Compute } from '@/engine/parallel/pool';
import type { Graph, GraphFacts } from '@/engine/store/graph';
import type { LayoutKind } from './schema';

/** What is drawn faintly behind the graph, in the units of its positions: coasts, or axes. */
export interface Backdrop {
  /** Each is x, y, x, y, … */
  lines: Float32Array[];
  /** For the legend. */
  title?: string;
  captions: { text: string; x: number; y: number; align: 'start' | 'middle' | 'end' }[];
}

export interface Arrangement extends Positions {
  backdrop?: Backdrop;
  /** Points that the picture must have room for, beside the nodes. */
  corners?: { x: number; y: number }[];
  /** What a reader should know of it, such as nodes that had no value. */
  note?: string;
  /** The layout that did the work, if it was another. */
  kind?: LayoutKind;
}

/** How far a simulation has come. It outlives the run, so that another can carry on from there. */
export interface Checkpoint {
  reached?: { key: string; iterations: number; state: unknown };
  /** The settings that would end the present run at once. */
  soFar?: Record<string, number | boolean>;
}

export interface LayoutContext {
  graph: Graph;
  compute: Compute;
  checkpoint: Checkpoint;
  /** For a layout of several kernels: runs one as this stretch of the whole progress. */
  during(from: number, to: number): Compute;
}

type Settings<Declared extends Parameters> = z.output<z.ZodObject<Declared>>;

/** A layout, declared once. Its form, its flag and its checks derive from this. */
export interface LayoutDeclaration<Declared extends Parameters = Parameters> {
  id: LayoutKind;
  title: string;
  sentence: string;
  parameters: Declared;
  /** Values for the parameters that are left out, from the names of the columns. */
  guess?(facts: GraphFacts): Record<string, string | undefined>;
  /** Why it does not apply to this graph, as a sentence. */
  objection?(facts: GraphFacts): string | undefined;
  /** Throws an `InputError` if the values turn out not to serve. The graph has at least one node. */
  run(context: LayoutContext, settings: Settings<Declared>): Promise<Arrangement>;
}

export const defineLayout = <Declared extends Parameters>(layout: LayoutDeclaration<Declared>) =>
  layout as unknown as LayoutDeclaration;

/** The layout that a picture has, which is not always the one that was asked for. */
export interface ShownLayout {
  kind: LayoutKind;
  /** Why the layout that was asked for could not be used. */
  fault?: string;
  note?: string;
  /** Whether the positions are those of the graph before its filters and edits. */
  isKept: boolean;
  /** Around all that was laid out, shown or not, so that a filter does not move the camera. */
  bounds: Box;
  /** How far left the lower part of the layout reaches, which is where a legend goes. */
  lowerLeft: number;
  backdrop?: Backdrop;
}

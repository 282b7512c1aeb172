import type { z } from 'zod';
import type { ColumnType, ColumnValues, Side, StoredColumn } from '@/engine/store/columns';
import type { Row, Value } from '@/engine/store/database';
import type { GraphFacts, NumberedGraph } from '@/engine/store/graph';
import type { StepContext } from './context';

/** Operations are grouped by the question that they answer. */
export const CATEGORIES = {
  centrality: 'Who matters?',
  community: 'What groups are there?',
  partition: 'How do I split it?',
  structure: 'What is its shape?',
  transform: 'Change the data',
  generator: 'Make a graph',
} as const;

export type Category = keyof typeof CATEGORIES;

/** How a result styles the picture: a score sizes, a grouping colours. */
export type Channel = 'size' | 'color';

/** A column that an operation may write. */
export interface Output {
  title: string;
  /** `nodes` unless given. */
  on?: Side;
  /** Follows from the values unless given. */
  type?: ColumnType;
  show?: Channel;
}

export interface StepResult<OutputName extends string = string> {
  /** The answer in words: "6 communities, modularity 0.566". */
  finding: string;
  summary?: Record<string, Value>;
  columns?: Partial<Record<OutputName, ColumnValues>>;
  /** Columns that only the run can name, already in the store. Those of origin `file` replace none. */
  stored?: Partial<Record<Side, StoredColumn[]>>;
  table?: Row[];
  /** The graph for the next step. Any `columns` belong to it. */
  graph?: NumberedGraph;
}

export type Parameters = Record<string, z.ZodType>;

/** The one declaration that forms, validation, `weft ops` and the reference all derive from. */
export interface Operation<Shape extends Parameters = Parameters, OutputName extends string = string> {
  id: string;
  title: string;
  /** What it tells you, for someone who has never heard its name. */
  sentence: string;
  category: Category;
  /** Plain words that people would search for. */
  keywords: string[];
  /** Built from `parameters.ts`. `as` and `undirected` are added to these where they apply. */
  parameters: Shape;
  outputs?: Record<OutputName, Output>;
  /** Why it cannot run on this graph, if it cannot. */
  unsuitable?(graph: GraphFacts): string | undefined;
  run(
    context: StepContext,
    parameters: z.output<z.ZodObject<Shape>>,
  ): Promise<StepResult<NoInfer<OutputName>>>;
}

export function defineOperation<Shape extends Parameters, OutputName extends string = never>(
  operation: Operation<Shape, OutputName>,
): Operation {
  return operation as Operation;
}

import type { z } from 'zod';
import type { ColumnLook, ColumnType, ColumnValues, Side, StoredColumn } from '@/engine/store/columns';
import type { Row, Value } from '@/engine/store/database';
import type { Graph, GraphFacts, NumberedGraph } from '@/engine/store/graph';
import type { StepContext } from './context';

/** Operations are grouped by the question that they answer. */
export const CATEGORIES = {
  toolkit: 'For this kind of data',
  centrality: 'Who matters?',
  community: 'What groups are there?',
  partition: 'How do I split it?',
  path: 'How are they connected?',
  structure: 'What is its shape?',
  link: 'Which links matter, or are missing?',
  pattern: 'What patterns are there?',
  learning: 'What can be learned from it?',
  transform: 'Change the data',
  generator: 'Make a graph',
} as const;

export type Category = keyof typeof CATEGORIES;

/**
 * How a result styles the picture: a score sizes nodes or thickens edges, a grouping colours them, a
 * distance shades them along a scale, and those where a `highlight` column is true light up.
 */
export type Channel = 'size' | 'color' | 'shade' | 'highlight';

/** A column that an operation may write. */
export interface Output {
  title: string;
  /** `nodes` unless given. */
  on?: Side;
  /** Follows from the values unless given. */
  type?: ColumnType;
  show?: Channel;
  look?: ColumnLook;
}

export interface StepResult<OutputName extends string = string> {
  /** The answer in words: "6 communities, modularity 0.566". */
  finding: string;
  summary?: Record<string, Value>;
  columns?: Partial<Record<OutputName, ColumnValues>>;
  /** For columns whose type and channel only the run can tell. */
  outputs?: Partial<Record<OutputName, Pick<Output, 'type' | 'show' | 'look'>>>;
  /** Columns that only the run can name, already in the store. Those of origin `file` replace none. */
  stored?: Partial<Record<Side, StoredColumn[]>>;
  table?: Row[];
  /** The table's columns in order, where users name them: a row would put a name like `2020` first. */
  header?: string[];
  /** The graph for the next step: a new one, or one derived, as by `subgraphOf`. Any `columns` belong to it. */
  graph?: NumberedGraph | Graph;
}

/** For the reference page and for methods sections. Plain text, with names in backticks. */
export interface Reference {
  /** The exact definition, and what it does in the corner cases. */
  formula: string;
  /** The method and its running time, for n nodes and m edges. */
  cost: string;
  /** "Authors (year). Title. Venue." */
  paper?: string;
}

/** What a run is expected to take, from the graph's size alone. */
export interface Effort {
  /** Roughly, on one thread. */
  seconds: number;
  /** A step that estimates the same thing quickly. `offer` is its button: "Estimate from 500 nodes". */
  estimate?: { offer: string; op: string; params: Record<string, Value> };
}

export interface ChartAxis {
  /** A column of numbers in the step's table. */
  column: string;
  title: string;
  isLog?: boolean;
}

/** A picture of a step's table: a line through the rows of each series, or a labelled point for each row. */
export interface TableChart {
  kind: 'lines' | 'points';
  x: ChartAxis;
  y: ChartAxis;
  /** The column that names a row's line or point. */
  series?: {
    column: string;
    title: string;
    /** The column holds ids, so a series takes its node's label, and choosing it selects the node. */
    isNode?: boolean;
    /** Words for the column's values, where those are keys. */
    names?: Record<string, string>;
    /** What sets the first series apart, as "target" or "baseline". It is drawn in ink. */
    firstIs?: string;
  };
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
  /**
   * How its table is best shown, if it has one. A `matrix` has the columns row, column and value. In a
   * `nodes` table, each text or list cell holds node ids, so that choosing a row can light them up. A
   * `stream` is the history of a sliding window, with the parameters of `streaming/`, and can be played.
   */
  table?: 'rows' | 'matrix' | 'nodes' | 'stream';
  /** Drawn from its table, which must be declared too. */
  chart?: TableChart;
  /** Whether it hands on other nodes or edges, so that later steps cannot run without it. */
  reshapes?: boolean;
  /** Its graph is drawn with the positions of the graph before it. */
  keepsPositions?: boolean;
  reference: Reference;
  /** For operations that can take minutes. */
  effort?(graph: GraphFacts, parameters: z.output<z.ZodObject<Shape>>): Effort;
  /** For a toolkit: whether the workbench lists it for this graph at all. A recipe may always name it. */
  isOffered?(graph: GraphFacts): boolean;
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

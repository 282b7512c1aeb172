// What a vertex program sees. Programs import these types from 'weft'.

/** What a message, a result or an aggregate can be. Numbers travel fastest. */
export type Data = number | string | boolean | null | Data[] | { [key: string]: Data };

/** One end's view of an edge. */
export interface Edge {
  /** The id of the vertex at the other end. */
  readonly target: string;
  /** Starts as the step's `length` column, or 1. Each end has its own copy to change. */
  value: number;
}

export interface VertexState<Value> {
  readonly id: string;
  /** Its place among the graph's nodes, from 0. */
  readonly index: number;
  /** Whether it is the step's `source`. */
  readonly isSource: boolean;
  /** The number of its edges. */
  readonly degree: number;
  readonly edges: readonly Edge[];
  value: Value;
  /** Its value in a column that the program lists under `attributes`. */
  attribute(name: string): Data;
  /** Adds to an aggregator, whose total everyone can read in the next superstep. */
  aggregate(name: string, value: Data): void;
}

export interface Vertex<Value, Message> extends VertexState<Value> {
  /** Sends to any vertex by its id, or along an edge. It arrives in the next superstep. */
  send(to: string | Edge, message: Message): void;
  /** Sends along each of its edges. */
  sendToNeighbors(message: Message): void;
  /** Sleeps until a message comes. The program ends when all sleep and no message is on its way. */
  voteToHalt(): void;
  /** Adds an edge when this superstep is over. */
  addEdge(target: string, value?: number): void;
  /** Removes every edge to that vertex when this superstep is over. */
  removeEdge(target: string): void;
}

export interface Run<Totals = Record<string, number>> {
  /** Counts from 0. */
  readonly superstep: number;
  readonly vertexCount: number;
  /** Each aggregator's total from the last superstep that finished. */
  readonly aggregated: Readonly<Totals>;
  /** Negative when `a` is the smaller id: as numbers if every id is an integer, otherwise as text. */
  compareIds(a: string, b: string): number;
}

/** What the hooks see. */
export interface Control<Totals = Record<string, number>> extends Run<Totals> {
  /** How many vertices computed in the last superstep that finished, and how many messages they sent. */
  readonly activeCount: number;
  readonly messageCount: number;
  /** Replaces the total that vertices will read. */
  setAggregated<Name extends keyof Totals>(name: Name, value: Totals[Name]): void;
  /** Ends the program. */
  stop(): void;
}

/** These three work on numbers, and are much faster than a function. */
export type Fold = 'sum' | 'min' | 'max';

/** It starts afresh in every superstep, and merges in the order of the vertices. */
export type Aggregator<Total> = Fold | { initial: Total; merge(total: Total, value: Total): Total };

interface Common<Value, Totals> {
  /** Which edges a vertex has in a directed graph: `out` unless given. */
  direction?: 'out' | 'in' | 'both';
  /** The node columns that `vertex.attribute` reads. */
  attributes?: string[];
  aggregators?: { [Name in keyof Totals]: Aggregator<Totals[Name]> };
  /** How the result is drawn: a score by `size`, a group by `color`, a distance by `shade`. */
  show?: 'size' | 'color' | 'shade';
  /** A vertex's value before the first superstep: null unless given. */
  initial?(vertex: VertexState<unknown>, run: Run<Totals>): Value;
  before?(control: Control<Totals>): void;
  after?(control: Control<Totals>): void;
  /** What to show and store for a value: the value itself unless given. */
  result?(value: Value): Data;
}

/** A program in Pregel's form, to be the default export. */
export interface Program<Value = number, Message = Value, Totals = Record<string, number>>
  extends Common<Value, Totals> {
  /** Merges the messages for one vertex into one. */
  combiner?: Fold | ((a: Message, b: Message) => Message);
  /** Runs on each vertex that is awake or has messages. They come in the order of their senders. */
  compute(vertex: Vertex<Value, Message>, messages: Message[], run: Run<Totals>): void;
}

/** The vertex at the far end of an incoming edge, as the last superstep left it. */
export interface Neighbor<Value> {
  readonly id: string;
  readonly value: Value;
  readonly degree: number;
  readonly edgeValue: number;
}

/** A program in gather-apply-scatter form, to be the default export. */
export interface GasProgram<Value = number, Sum = Value, Totals = Record<string, number>>
  extends Common<Value, Totals> {
  /** Runs on every edge that leads to an active vertex. */
  gather(neighbor: Neighbor<Value>, vertex: VertexState<Value>, run: Run<Totals>): Sum;
  sum(a: Sum, b: Sum): Sum;
  /** Gives the vertex's new value. There is no total when no edge leads to it. */
  apply(vertex: VertexState<Value>, total: Sum | undefined, run: Run<Totals>): Value;
  /** Runs on each of its edges. True makes the target active in the next superstep. */
  scatter(vertex: VertexState<Value>, edge: Edge, previous: Value, run: Run<Totals>): boolean;
}

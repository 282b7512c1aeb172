// What a script sees. Scripts import these types from 'weft/script'.

/** A cell of a column: null where there is none. */
export type Attribute = number | string | boolean | null | Attribute[];

/** In an undirected graph all three mean the same. */
export type Direction = 'out' | 'in' | 'both';

export interface Node {
  readonly id: string;
  /** Its place in `graph.nodes`. */
  readonly index: number;
  /** Its value in a column of the file or of an earlier step. */
  attribute<Type extends Attribute = number>(name: string): Type;
  /** Its edges, in `both` directions unless given. A loop is there once for each end. */
  edges(direction?: Direction): Edge[];
  /** How many `edges` it has. */
  degree(direction?: Direction): number;
  /** The other nodes that its `edges` lead to, each once. */
  neighbors(direction?: Direction): Node[];
}

export interface Edge {
  /** Its place in `graph.edges`. */
  readonly index: number;
  readonly source: Node;
  readonly target: Node;
  attribute<Type extends Attribute = number>(name: string): Type;
  /** The end that is not this one. */
  other(end: Node): Node;
}

export interface Graph {
  readonly directed: boolean;
  readonly nodes: readonly Node[];
  readonly edges: readonly Edge[];
  /** The names of the columns. */
  readonly nodeAttributes: readonly string[];
  readonly edgeAttributes: readonly string[];
  /** The node with this id. It is an error if there is none. */
  node(id: string | number): Node;
  has(id: string | number): boolean;
}

/** All of one script's values have the same type. Null is a missing value. */
export type Value = number | string | boolean | null;

/** In the order of `graph.nodes`, or by node or id. A node that a Map or an object leaves out has no value. */
export type Values = ArrayLike<Value> | Map<Node | string | number, Value> | Record<string, Value>;

/** The default export. */
export type Script = (graph: Graph) => Values;

import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import type { EdgeList } from '@/engine/graph/csr';
import { Topology } from '@/engine/graph/topology';
import { type ColumnInfo, infoOf, type NewColumn, type Place, type Side, type StoredColumn } from './columns';
import type { Database } from './database';
import type { Store } from './store';

/** What can be known of a graph without reading its rows. */
export interface GraphFacts {
  nodeCount: number;
  edgeCount: number;
  directed: boolean;
  columns: Record<Side, ColumnInfo[]>;
}

export interface GraphParts {
  topology: Topology;
  /** The nodes' ids, as VARCHAR. */
  ids: Place;
  /** A table of each edge's `source` and `target`, as INTEGER node numbers. */
  ends: string;
  columns: Record<Side, readonly StoredColumn[]>;
  /** The graph that this one was filtered or edited from, whose positions it keeps in a picture. */
  before?: Graph;
  /** Set when a filter picked its nodes by name or kind, as for one country. A map then shows only them. */
  isChosenPart?: boolean;
}

export const LABEL_NAMES = ['label', 'name', 'title', 'code'];

/** The file's own columns that name a node for a reader, the best first. */
function labelColumnsOf<Column extends ColumnInfo>(columns: readonly Column[]): Column[] {
  const fromFile = columns.filter((column) => column.origin === 'file');
  const called = LABEL_NAMES.flatMap((name) =>
    fromFile.filter((column) => column.name.toLowerCase() === name),
  );
  const worded = called.filter(({ holds }) => holds !== 'codes');
  if (worded.length > 0) return worded;
  const other = fromFile.find(({ holds }) => holds === 'names') ?? called[0];
  return other ? [other] : [];
}

export function labelColumnOf<Column extends ColumnInfo>(columns: readonly Column[]): Column | undefined {
  return labelColumnsOf(columns)[0];
}

/** A graph at one point of a recipe. It never changes: a step makes a new one that shares its tables. */
export class Graph implements GraphParts {
  readonly topology: Topology;
  readonly ids: Place;
  readonly ends: string;
  readonly columns: GraphParts['columns'];
  readonly before?: Graph;
  readonly isChosenPart?: boolean;

  constructor(
    readonly store: Store,
    parts: GraphParts,
  ) {
    this.topology = parts.topology;
    this.ids = parts.ids;
    this.ends = parts.ends;
    this.columns = parts.columns;
    this.before = parts.before;
    this.isChosenPart = parts.isChosenPart;
  }

  get database(): Database {
    return this.store.database;
  }

  /** The same for graphs with the same nodes and edges, whatever columns they carry. */
  get shapeKey(): string {
    return this.ends;
  }

  /** The same for graphs whose columns are all the same, in name, order and values. */
  get columnsKey(): string {
    return JSON.stringify(this.columns);
  }

  count(side: Side): number {
    return side === 'nodes' ? this.topology.nodeCount : this.topology.edgeCount;
  }

  facts(): GraphFacts {
    const { nodeCount, edgeCount, directed } = this.topology;
    const columns = { nodes: this.columns.nodes.map(infoOf), edges: this.columns.edges.map(infoOf) };
    return { nodeCount, edgeCount, directed, columns };
  }

  /** An attribute or result by name, in any letter case. A node's `id` is a column too. */
  findColumn(side: Side, name: string): StoredColumn | undefined {
    if (side === 'nodes' && name === 'id') {
      return { name, title: name, type: 'text', origin: 'file', ...this.ids };
    }
    const columns = this.columns[side];
    return (
      columns.find((column) => column.name === name) ??
      columns.find((column) => column.name.toLowerCase() === name.toLowerCase())
    );
  }

  column(side: Side, name: string): StoredColumn {
    const column = this.findColumn(side, name);
    if (column) return column;
    const names = this.columns[side].map((other) => other.name);
    const choices = names.length ? ` They have ${names.slice(0, 12).map(quoted).join(', ')}.` : '';
    throw new InputError(`The ${side} have no column ${quoted(name)}.${suggestion(name, names) || choices}`);
  }

  /** The column that best names a node for a reader. */
  labelColumn(): StoredColumn {
    return labelColumnOf(this.columns.nodes) ?? this.column('nodes', 'id');
  }

  /** A label column and those that fill its gaps: where people have a `name`, films may have a `title`. */
  namingColumns(label = this.labelColumn()): StoredColumn[] {
    const usual = labelColumnsOf(this.columns.nodes);
    return label === usual[0] ? usual : [label];
  }

  /** With these columns added, each in the place of any that has its name. */
  withColumns(side: Side, added: readonly StoredColumn[]): Graph {
    const columns = [...this.columns[side]];
    for (const column of added) {
      const index = columns.findIndex(({ name }) => name === column.name);
      columns[index < 0 ? columns.length : index] = column;
    }
    return new Graph(this.store, { ...this, columns: { ...this.columns, [side]: columns } });
  }

  tables(): string[] {
    const columns = [...this.columns.nodes, ...this.columns.edges];
    return [this.ids.table, this.ends, ...columns.map((column) => column.table)];
  }
}

/** A graph whose nodes are already numbered, as generators and some formats give it. */
export interface NumberedGraph {
  edges: EdgeList;
  /** The ids themselves, or the integer that they count up from (0 unless given). */
  ids?: readonly string[] | number;
  columns?: Partial<Record<Side, NewColumn[]>>;
}

export async function storeGraph(store: Store, { edges, ids = 0, columns }: NumberedGraph): Promise<Graph> {
  const idTable =
    typeof ids === 'number'
      ? await store.tableFromQuery(`SELECT range::VARCHAR AS id FROM range(${ids}, ${ids + edges.nodeCount})`)
      : await store.tableFromArrays({ id: ids });
  return new Graph(store, {
    topology: new Topology(edges),
    ids: { table: idTable, field: 'id' },
    ends: await store.tableFromArrays({ source: edges.sources, target: edges.targets }),
    columns: {
      nodes: await store.addColumns(columns?.nodes ?? []),
      edges: await store.addColumns(columns?.edges ?? []),
    },
  });
}

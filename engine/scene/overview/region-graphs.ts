import { Queue } from '@/engine/core/queue';
import { keepRecent } from '@/engine/core/recent';
import type { Side, StoredColumn } from '@/engine/store/columns';
import { deriveGraph, gatherRows } from '@/engine/store/derive';
import { Graph } from '@/engine/store/graph';
import { Store } from '@/engine/store/store';
import type { Region } from './regions';

interface Copy {
  /** The region's shape and ids. */
  bare: Graph;
  /** Where each column of the graph was copied to, by where it came from. */
  tables: Map<string, string>;
}

const KEPT = 4;

const originOf = ({ table, field }: StoredColumn) => `${table}.${field}`;

/** Regions as stored graphs, so that any layout can be run on one. Their tables are not the runner's to drop. */
export class RegionGraphs {
  private readonly copies = new Map<string, Copy>();
  private store?: Store;
  private readonly queue = new Queue();

  /** One at a time, so that clearing up after one never drops what another is filling. */
  get(graph: Graph, region: Region, signal: AbortSignal): Promise<Graph> {
    return this.queue.run(() => this.copy(graph, region, signal));
  }

  private async copy(graph: Graph, { key, rows, topology }: Region, signal: AbortSignal): Promise<Graph> {
    if (!rows) return graph;
    this.store ??= new Store(graph.database);
    const source = new Graph(this.store, { ...graph, columns: { nodes: [], edges: [] } });
    const { bare, tables } = this.copies.get(key) ?? {
      bare: await deriveGraph(source, { edges: topology.edges, nodeRows: rows.nodes }, signal),
      tables: new Map<string, string>(),
    };
    keepRecent(this.copies, key, { bare, tables }, KEPT);

    // A column is copied once, so that a new result does not move the nodes.
    const columnsOn = async (side: Side) => {
      const missing = graph.columns[side].filter((column) => !tables.has(originOf(column)));
      const copied = await gatherRows(source, missing, rows[side], signal);
      for (const [index, column] of missing.entries()) tables.set(originOf(column), copied[index].table);
      return graph.columns[side].map((column) => ({
        ...column,
        table: tables.get(originOf(column)) as string,
      }));
    };
    const columns = { nodes: await columnsOn('nodes'), edges: await columnsOn('edges') };

    const inUse = [...this.copies.values()].flatMap((copy) => [
      ...copy.bare.tables(),
      ...copy.tables.values(),
    ]);
    await this.store.keepOnly(new Set(inUse));
    return new Graph(this.store, { ...bare, columns });
  }
}

import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import { countOf } from '@/engine/core/words';
import { assembleGraph } from '@/engine/store/assemble';
import { attachNodeTables } from '@/engine/store/attach';
import type { ColumnLook, ColumnTraits, Side } from '@/engine/store/columns';
import { type Graph, type NumberedGraph, storeGraph } from '@/engine/store/graph';
import type { Staged } from '@/engine/store/staging';
import type { Store } from '@/engine/store/store';
import { separateModes } from '@/engine/store/two-mode';
import { EdgeLimit, LimitReached } from './edge-limit';
import type { ReadOptions } from './options';
import { Records } from './records';
import type { Table } from './tables/table';

/** The options that concern the whole graph, whichever file they are set on. */
export type GraphOptions = Pick<ReadOptions, 'directed' | 'limit' | 'twoMode'>;

/** Where readers put what they find, and the only way from a file into the database. */
export class Sink {
  readonly notes: string[] = [];
  readonly warnings: string[] = [];
  /** Tables wait here until all are known, since one tells what another is for. */
  readonly tables: Table[] = [];
  readonly limit: EdgeLimit;
  twoMode?: boolean;
  /** How the file's columns are best drawn, by their names. */
  readonly looks: Record<Side, Map<string, ColumnLook>> = { nodes: new Map(), edges: new Map() };
  /** By the name of a node column. */
  readonly traits = new Map<string, ColumnTraits>();
  private readonly staged: Record<Side, Staged[]> = { nodes: [], edges: [] };
  private readonly numbered: { fileName: string; graph: NumberedGraph }[] = [];

  constructor(
    readonly store: Store,
    private readonly options: GraphOptions = {},
    mostEdges?: number,
  ) {
    this.limit = new EdgeLimit(options.limit, mostEdges);
    this.twoMode = options.twoMode;
  }

  get hasGraph(): boolean {
    return this.numbered.length + this.staged.edges.length > 0;
  }

  get hasOneTableOnly(): boolean {
    return this.tables.length === 1 && !this.hasGraph && this.staged.nodes.length === 0;
  }

  /** For a file that lists nodes and edges by id. */
  async addRecords(fileName: string, produce: (records: Records) => Promise<void>): Promise<void> {
    const records = new Records(this.store, fileName, this.limit);
    try {
      await produce(records);
    } catch (error) {
      if (!(error instanceof LimitReached)) throw error;
    }
    const { nodes, edges } = await records.finish();
    this.addStaged('nodes', nodes);
    this.addStaged('edges', edges);
  }

  /** For a file that numbers its own nodes. */
  addNumbered(fileName: string, graph: NumberedGraph): void {
    this.numbered.push({ fileName, graph: this.limit.cut(graph) });
  }

  addStaged(side: Side, staged: Staged): void {
    this.staged[side].push(staged);
  }

  async toGraph(job: Job): Promise<Graph> {
    const graph = await this.assemble(job);
    const withLooks = (side: Side) =>
      graph.columns[side].map((column) => {
        const look = this.looks[side].get(column.name);
        return { ...column, ...(look && { look }), ...(side === 'nodes' && this.traits.get(column.name)) };
      });
    return graph.withColumns('nodes', withLooks('nodes')).withColumns('edges', withLooks('edges'));
  }

  private async assemble(job: Job): Promise<Graph> {
    const { store, staged, numbered, limit } = this;
    const { directed } = this.options;
    const assembly = { store, job, remarks: this };
    if (limit.isExceeded)
      this.notes.push(`Stopped after ${countOf(limit.most, 'edge')}, as asked. There are more.`);
    if (numbered.length === 0) {
      return assembleGraph(assembly, this.twoMode ? await separateModes(assembly, staged) : staged, directed);
    }
    const [{ fileName, graph }] = numbered;
    if (numbered.length + staged.edges.length > 1) {
      throw new InputError(`${fileName} is a whole graph, so only tables of nodes can be opened with it.`);
    }
    if (this.twoMode)
      throw new InputError(`${fileName} numbers its own nodes, so it cannot be read as two-mode.`);
    const edges = { ...graph.edges, directed: directed ?? graph.edges.directed };
    return attachNodeTables(assembly, await storeGraph(store, { ...graph, edges }), staged.nodes);
  }
}

import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import { assembleGraph } from '@/engine/store/assemble';
import type { Side } from '@/engine/store/columns';
import { type Graph, type NumberedGraph, storeGraph } from '@/engine/store/graph';
import type { Staged } from '@/engine/store/staging';
import type { Store } from '@/engine/store/store';
import { Records } from './records';
import type { Table } from './tables/table';

/** Where readers put what they find, and the only way from a file into the database. */
export class Sink {
  readonly notes: string[] = [];
  readonly warnings: string[] = [];
  /** Tables wait here until all are known, since one tells what another is for. */
  readonly tables: Table[] = [];
  private readonly staged: Record<Side, Staged[]> = { nodes: [], edges: [] };
  private readonly numbered: { fileName: string; graph: NumberedGraph }[] = [];

  constructor(readonly store: Store) {}

  /** For a file that lists nodes and edges by id. */
  async addRecords(fileName: string, produce: (records: Records) => Promise<void>): Promise<void> {
    const records = new Records(this.store, fileName);
    await produce(records);
    const { nodes, edges } = await records.finish();
    this.addStaged('nodes', nodes);
    this.addStaged('edges', edges);
  }

  /** For a file that numbers its own nodes. */
  addNumbered(fileName: string, graph: NumberedGraph): void {
    this.numbered.push({ fileName, graph });
  }

  addStaged(side: Side, staged: Staged): void {
    this.staged[side].push(staged);
  }

  /** `directed` overrules what the files say. */
  async toGraph(job: Job, directed?: boolean): Promise<Graph> {
    const { store, staged, numbered } = this;
    if (numbered.length === 0) return assembleGraph({ store, job, remarks: this }, staged, directed);
    const [{ fileName, graph }] = numbered;
    if (numbered.length + staged.nodes.length + staged.edges.length > 1) {
      throw new InputError(`${fileName} is a whole graph, and cannot be opened together with other files.`);
    }
    return storeGraph(store, {
      ...graph,
      edges: { ...graph.edges, directed: directed ?? graph.edges.directed },
    });
  }
}

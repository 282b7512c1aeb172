import { subgraph } from '@/engine/algorithms/transforms/subgraph';
import { type Job, stopIfCancelled } from '@/engine/core/job';
import { keepRecent } from '@/engine/core/recent';
import { seek } from '@/engine/graph/sorted';
import { Topology } from '@/engine/graph/topology';
import { sharedUint8 } from '@/engine/parallel/memory';
import type { Compute, Pool } from '@/engine/parallel/pool';
import { readGroups } from '@/engine/store/arrays';
import type { StoredColumn } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { type Summary, summarise } from './summary';
import { surroundings } from './surroundings';

/** Some of a graph's nodes and the edges among them, numbered afresh. */
export interface Region {
  key: string;
  topology: Topology;
  /** Each node's and edge's row in the graph, in increasing order. The whole graph needs none. */
  rows?: { nodes: Int32Array; edges: Int32Array };
}

export const wholeOf = ({ shapeKey, topology }: Graph): Region => ({ key: shapeKey, topology });

export const rowOf = ({ rows }: Region, node: number): number => (rows ? rows.nodes[node] : node);

/** The region's number for a node or an edge of the graph, or -1 for one outside it. */
export function numberIn({ rows }: Region, side: 'nodes' | 'edges', row: number): number {
  if (!rows) return row;
  const sorted = rows[side];
  const place = seek(sorted, 0, sorted.length, row);
  return sorted[place] === row ? place : -1;
}

async function partOf(region: Region, key: string, isKept: Uint8Array, compute: Compute): Promise<Region> {
  const { topology, rows: outer } = region;
  const part = await compute.solo(subgraph, { graph: topology.edges, kept: { nodes: isKept } });
  // Copies, since the kernel's arrays are views of ones as long as the whole.
  const inGraph = (inner: Int32Array, rows?: Int32Array) => inner.map((row) => (rows ? rows[row] : row));
  const rows = { nodes: inGraph(part.nodeRows, outer?.nodes), edges: inGraph(part.edgeRows, outer?.edges) };
  return { key, topology: new Topology(part.edges), rows };
}

const KEPT = 24;

/** Works out regions and their summaries on the layout's worker, and keeps those last used. */
export class Regions {
  private readonly known = new Map<string, Promise<unknown>>();
  private running?: { key: string; controller: AbortController };
  private watcher?: Job;

  /** `makeWay` ends whatever else holds the pool. */
  constructor(
    private readonly pool: Pool,
    private readonly makeWay: () => void,
  ) {}

  /** `column` holds the recipe's own groups. */
  summary(graph: Graph, region: Region, column: StoredColumn | undefined, job: Job) {
    const key = `${region.key} by ${column?.table}.${column?.field}`;
    return this.get(key, job, async (compute): Promise<Summary & { key: string }> => {
      const all = column && (await readGroups(graph, 'nodes', column));
      const chosen = all && region.rows ? { ...all, of: region.rows.nodes.map((row) => all.of[row]) } : all;
      const arcs = await region.topology.arcs(compute, 'both');
      return {
        key,
        ...(await compute.solo(summarise, { edges: region.topology.edges, graph: arcs, chosen })),
      };
    });
  }

  group(region: Region, { key: outer, of }: Summary & { key: string }, group: number, job: Job) {
    const key = `${outer} / ${group}`;
    return this.get(key, job, (compute) => {
      const isMember = sharedUint8(of.length);
      for (let node = 0; node < of.length; node++) isMember[node] = Number(of[node] === group);
      return partOf(region, key, isMember, compute);
    });
  }

  around(graph: Graph, centres: readonly number[], budget: number, job: Job) {
    const key = `${graph.shapeKey} ${budget} around ${centres}`;
    return this.get(key, job, async (compute) => {
      const arcs = await graph.topology.arcs(compute, 'both');
      const { isKept, reach } = await compute.solo(surroundings, { graph: arcs, centres, budget });
      return { reach, region: await partOf(wholeOf(graph), key, isKept, compute) };
    });
  }

  /** Ends the work that an earlier picture left running. */
  stop(): void {
    if (!this.running) return;
    this.running.controller.abort();
    this.known.delete(this.running.key);
    this.running = undefined;
  }

  /** Work outlives the job that asked for it, since the next job usually wants the same. */
  private async get<Value>(
    key: string,
    job: Job,
    work: (compute: Compute) => Promise<Value>,
  ): Promise<Value> {
    stopIfCancelled(job.signal);
    this.watcher = job;
    const value = (this.known.get(key) as Promise<Value> | undefined) ?? this.start(key, work);
    keepRecent(this.known, key, value, KEPT);
    const result = await value;
    stopIfCancelled(job.signal);
    return result;
  }

  private start<Value>(key: string, work: (compute: Compute) => Promise<Value>): Promise<Value> {
    this.stop();
    this.makeWay();
    const controller = new AbortController();
    this.running = { key, controller };
    const progress = (fraction: number) => this.watcher?.progress(fraction);
    const value = work(this.pool.compute({ signal: controller.signal, progress }));
    const end = (hasFailed: boolean) => {
      if (this.running?.controller !== controller) return;
      if (hasFailed) this.known.delete(key);
      this.running = undefined;
    };
    value.then(
      () => end(false),
      () => end(true),
    );
    return value;
  }
}

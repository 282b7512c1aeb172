import { InputError } from '@/engine/core/errors';
import type { Job } from '@/engine/core/job';
import { quoted } from '@/engine/core/words';
import type { InputFile } from '@/engine/formats/load';
import type { Csr, Direction, WeightedCsr } from '@/engine/graph/csr';
import type { Topology } from '@/engine/graph/topology';
import type { Compute } from '@/engine/parallel/pool';
import { type Groups, readAmounts, readGroups, readMeasures } from '@/engine/store/arrays';
import type { Side, StoredColumn } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import { gatherRows } from '@/engine/store/derive';
import { type Graph, LABEL_NAMES } from '@/engine/store/graph';
import { hashIds } from '@/engine/store/id-hash';
import { nodesInIdOrder, rankNodes } from '@/engine/store/id-order';
import { readAt, readColumn, readIds, readLabels } from '@/engine/store/rows';
import { findNodes, numbersById, searchNodes } from '@/engine/store/search';
import type { Store } from '@/engine/store/store';
import { edgesInTimeOrder } from '@/engine/store/time-order';
import { Dependencies } from './dependencies';

/** What a host lends a step. */
export interface Resources {
  compute: Compute;
  job: Job;
  /** The attachments that its parameters name. */
  files?: readonly InputFile[];
}

/**
 * All that an operation sees. Columns are read through it, which is how the cache knows what a result
 * depends on without any declaration saying so.
 */
export class StepContext {
  readonly topology: Topology;
  readonly compute: Compute;
  readonly job: Job;
  readonly warnings: string[] = [];
  readonly dependencies = new Dependencies();

  constructor(
    private readonly graph: Graph,
    private readonly resources: Resources,
    ignoreDirection: boolean,
  ) {
    this.compute = resources.compute;
    this.job = resources.job;
    this.topology = ignoreDirection ? graph.topology.undirected() : graph.topology;
  }

  get store(): Store {
    return this.graph.store;
  }

  warn(sentence: string): void {
    this.warnings.push(sentence);
  }

  /** Every edge as an arc, weighted when `values` has a number per edge. */
  arcs(direction: Direction, values?: Float64Array): Promise<WeightedCsr> {
    return this.topology.arcs(this.compute, direction, values);
  }

  /** Arcs weighted by a column, if one is named. Later steps share the weights, so only read them. */
  arcsWeightedBy(direction: Direction, name: string | undefined): Promise<WeightedCsr> {
    if (name === undefined) return this.arcs(direction);
    const column = this.read('edges', name);
    const read = () => readAmounts(this.graph, 'edges', column);
    return this.topology.weightedArcs(this.compute, direction, column, read);
  }

  /** N(v), sorted. */
  neighbors(direction: Direction = 'both'): Promise<Csr> {
    return this.topology.neighbors(this.compute, direction);
  }

  /** A column of finite numbers that are not negative, or nothing when no column is named. */
  async amounts(side: Side, name: string | undefined): Promise<Float64Array | undefined> {
    return name === undefined ? undefined : readAmounts(this.graph, side, this.read(side, name));
  }

  /** A column of numbers of either sign, NaN where one is missing. */
  measures(side: Side, name: string): Promise<Float64Array> {
    return readMeasures(this.graph, side, this.read(side, name));
  }

  groups(name: string): Promise<Groups> {
    return readGroups(this.graph, 'nodes', this.read('nodes', name));
  }

  /** Every node's value in a column. */
  values(name: string): Promise<Value[]> {
    return readColumn(this.graph, this.read('nodes', name));
  }

  /** Some edges' values in a column. */
  async edgeValues(name: string, edges: number[]): Promise<Value[]> {
    const [values] = await readAt(this.graph, [this.read('edges', name)], edges);
    return values;
  }

  /** Every edge, from the earliest to the latest by a column of numbers or dates. */
  edgesInTimeOrder(name: string): Promise<Int32Array> {
    return edgesInTimeOrder(this.graph, this.read('edges', name));
  }

  /** For each node, how many have a smaller value in a column, or -1 when it has no value. */
  ranks(name: string): Promise<Int32Array> {
    return rankNodes(this.graph, this.read('nodes', name));
  }

  /** A new column in which each node has the value of the node that it picks, and none for -1. */
  async picked(name: string, picks: Int32Array): Promise<StoredColumn> {
    const [column] = await gatherRows(this.graph, [this.read('nodes', name)], picks, this.job.signal);
    return column;
  }

  ids(nodes: ArrayLike<number>): Promise<string[]> {
    return readIds(this.graph, nodes);
  }

  /** Every node, from the smallest id to the largest. */
  nodesInIdOrder(): Promise<Int32Array> {
    return nodesInIdOrder(this.graph);
  }

  /** A number below `buckets` for each node, which depends on its id alone. */
  hashIds(buckets: number): Promise<Int32Array> {
    return hashIds(this.graph, buckets);
  }

  /** The number of the node with this id. */
  async node(id: string): Promise<number> {
    const [node] = await findNodes(this.graph, [id]);
    if (node !== undefined) return node;
    const [near] = await this.ids(await searchNodes(this.graph, this.graph.namingColumns(), id, 1));
    const hint = near === undefined ? '' : ` Did you mean ${quoted(near)}?`;
    throw new InputError(`No node has the id ${quoted(id)}.${hint}`);
  }

  /** The number of each of these ids that a node has. */
  numbersOf(ids: readonly string[]): Promise<Map<string, number>> {
    return numbersById(this.graph, ids);
  }

  labels(nodes: ArrayLike<number>): Promise<string[]> {
    // A label that an earlier step adds later on changes the finding too.
    for (const name of LABEL_NAMES) this.find('nodes', name);
    this.dependencies.addLabelColumn(this.graph);
    return readLabels(this.graph, nodes);
  }

  /** The graph itself, for a step that carries all its columns on or may read any of them. */
  wholeGraph(): Graph {
    this.dependencies.addEveryColumn(this.graph);
    return this.graph;
  }

  file(name: string): InputFile {
    const file = this.resources.files?.find((candidate) => candidate.name === name);
    if (!file) throw new InputError(`This analysis has no file ${quoted(name)}. Choose it again.`);
    return file;
  }

  find(side: Side, name: string): StoredColumn | undefined {
    const column = this.graph.findColumn(side, name);
    this.dependencies.addColumn(side, name, column);
    return column;
  }

  read(side: Side, name: string): StoredColumn {
    const column = this.graph.column(side, name);
    this.dependencies.addColumn(side, name, column);
    return column;
  }
}

import type { EdgeList } from '@/engine/graph/csr';
import { type Change, idsIn } from '@/engine/operations/changes';
import type { CellValue, ColumnEdit } from '@/engine/store/cells';
import type { Side } from '@/engine/store/columns';

/** Plays changes through in order. New rows are numbered after the graph's, and none is renumbered. */
export class Draft {
  readonly newIds: string[] = [];
  readonly newEdges: [source: number, target: number][] = [];
  readonly removed: Record<Side, Set<number>> = { nodes: new Set(), edges: new Set() };
  /** By name in lower case. */
  readonly columns: Record<Side, Map<string, ColumnEdit>> = { nodes: new Map(), edges: new Map() };
  /** The ids and pairs of ids that were not there to change. */
  readonly missing: string[] = [];
  /** The ids that became nodes only because a new edge named them. */
  readonly implied: string[] = [];
  private readonly edgesByEnds = new Map<string, number[]>();

  /** `numbers` has each of the graph's nodes that a change names. */
  constructor(
    private readonly graph: EdgeList,
    private readonly numbers: Map<string, number>,
  ) {
    const isNamed = new Uint8Array(graph.nodeCount);
    for (const node of numbers.values()) isNamed[node] = 1;
    const { sources, targets } = graph;
    for (let edge = 0; edge < sources.length; edge++) {
      if (isNamed[sources[edge]] && isNamed[targets[edge]])
        this.between(sources[edge], targets[edge]).push(edge);
    }
  }

  apply(change: Change): void {
    switch (change[0]) {
      case 'add_nodes':
        for (const id of idsIn(change)) this.ensureNode(id);
        break;
      case 'remove_nodes':
        for (const id of idsIn(change)) this.removeNode(id);
        break;
      case 'keep_nodes':
        this.keepOnly(idsIn(change));
        break;
      case 'add_edge':
        this.addEdge(change[1], change[2]);
        break;
      case 'remove_edge':
        this.removeEdge(change[1], change[2], change[3]);
        break;
      case 'set_node':
        this.set('nodes', this.node(change[1]), change[2], change[3]);
        break;
      case 'set_edge':
        this.set('edges', this.edge(change[1], change[2], change[5])?.edge, change[3], change[4]);
        break;
      default:
        for (const id of idsIn(change))
          this.set('nodes', this.node(id), change[1], change[0] === 'tag', false);
    }
  }

  private between(source: number, target: number): number[] {
    const key = this.graph.directed || source < target ? `${source} ${target}` : `${target} ${source}`;
    const edges = this.edgesByEnds.get(key) ?? [];
    this.edgesByEnds.set(key, edges);
    return edges;
  }

  private node(id: string): number | undefined {
    if (!this.numbers.has(id)) this.missing.push(id);
    return this.numbers.get(id);
  }

  private edge(sourceId: string, targetId: string, nth = 1) {
    const parallel = this.between(this.numbers.get(sourceId) ?? -1, this.numbers.get(targetId) ?? -1);
    if (nth <= parallel.length) return { parallel, edge: parallel[nth - 1] };
    this.missing.push(`${sourceId} ${this.graph.directed ? '→' : '–'} ${targetId}`);
    return undefined;
  }

  private ensureNode(id: string): number {
    const node = this.numbers.get(id) ?? this.graph.nodeCount + this.newIds.push(id) - 1;
    this.numbers.set(id, node);
    return node;
  }

  private removeNode(id: string): void {
    const node = this.node(id);
    if (node !== undefined) this.removed.nodes.add(node);
    this.numbers.delete(id);
  }

  private keepOnly(ids: string[]): void {
    const kept = new Set(ids.map((id) => this.node(id)));
    const count = this.graph.nodeCount + this.newIds.length;
    for (let node = 0; node < count; node++) if (!kept.has(node)) this.removed.nodes.add(node);
    for (const [id, node] of this.numbers) if (!kept.has(node)) this.numbers.delete(id);
  }

  private addEdge(sourceId: string, targetId: string): void {
    const [source, target] = [sourceId, targetId].map((id) => {
      if (!this.numbers.has(id)) this.implied.push(id);
      return this.ensureNode(id);
    });
    this.between(source, target).push(this.graph.sources.length + this.newEdges.length);
    this.newEdges.push([source, target]);
  }

  private removeEdge(sourceId: string, targetId: string, nth?: number): void {
    const found = this.edge(sourceId, targetId, nth);
    if (!found) return;
    found.parallel.splice(found.parallel.indexOf(found.edge), 1);
    this.removed.edges.add(found.edge);
  }

  private set(
    side: Side,
    row: number | undefined,
    name: string,
    value: CellValue,
    blank: false | null = null,
  ): void {
    const column = this.columns[side].get(name.toLowerCase()) ?? { name, blank, cells: new Map() };
    this.columns[side].set(name.toLowerCase(), column);
    if (row !== undefined) column.cells.set(row, value);
  }
}

import { InputError } from '@/engine/core/errors';
import { KEY_NAMES, type Side } from '@/engine/store/columns';
import { sqlText } from '@/engine/store/database';
import { type AttributeInfo, fieldAt, type Staged, StagingTable } from '@/engine/store/staging';
import type { Store } from '@/engine/store/store';
import { type EdgeLimit, LimitReached } from './edge-limit';

export const MOST_COLUMNS = 2000;
const BATCH_CELLS = 500_000;

/** Readers make one per attribute and use it as the key of its values. */
export interface Attribute extends AttributeInfo {
  /** The value of every later record that gives none. */
  fallback?: string;
}

export type Values = Iterable<readonly [Attribute, string]>;

/** One side's records, gathered column by column. */
class Batch {
  readonly gapFillers = new Map<Attribute, string>();
  private readonly table: StagingTable;
  private readonly positions = new Map<Attribute, number>();
  private columns: (string | null)[][];
  private fallbacks: (string | null)[];

  constructor(
    private readonly store: Store,
    private readonly fileName: string,
    private readonly side: Side,
    fixedFields: number,
  ) {
    this.table = new StagingTable(store);
    this.columns = Array.from({ length: fixedFields }, () => []);
    this.fallbacks = this.columns.map(() => null);
  }

  declare(attribute: Attribute): number {
    const known = this.positions.get(attribute);
    if (known !== undefined) return known;
    if (this.positions.size >= MOST_COLUMNS) {
      throw new InputError(`${this.fileName} gives its ${this.side} more than ${MOST_COLUMNS} attributes.`);
    }
    this.positions.set(attribute, this.columns.length);
    this.fallbacks.push(attribute.fallback ?? null);
    return this.columns.push(this.columns[0].map(() => null)) - 1;
  }

  add(fixed: readonly (string | null)[], values: Values): void {
    const row = this.columns[0].length;
    for (const [index, column] of this.columns.entries()) column.push(fixed[index] ?? this.fallbacks[index]);
    for (const [attribute, text] of values) {
      this.columns[this.declare(attribute)][row] = attribute.type === 'text' ? text : text.trim() || null;
    }
  }

  get isFull(): boolean {
    return this.columns.length * this.columns[0].length >= BATCH_CELLS;
  }

  async flush(): Promise<void> {
    const { columns } = this;
    this.columns = columns.map(() => []);
    await this.table.append(columns);
  }

  async fillGaps(): Promise<void> {
    for (const [attribute, text] of this.gapFillers) {
      const position = this.positions.get(attribute);
      if (position === undefined) continue;
      const field = fieldAt(position);
      await this.store.database.run(
        `UPDATE ${this.table.name} SET ${field} = ${sqlText(text)} WHERE ${field} IS NULL`,
      );
    }
  }

  staged(): Staged {
    return {
      table: this.table.name,
      keys: KEY_NAMES[this.side].map((_, index) => fieldAt(index)),
      attributes: [...this.positions].map(([attribute, index]) => ({ ...attribute, field: fieldAt(index) })),
    };
  }
}

/** Takes one file's nodes and edges, one at a time and in any order. Await `drain` now and then. */
export class Records {
  /** What the file says of edges that do not say for themselves. */
  directed?: boolean;
  /** What the file calls its keys, which names the sides of a two-mode graph. */
  readonly keyHeadings: Partial<Record<Side, string[]>> = {};
  private readonly batches: Record<Side, Batch>;
  private hasEdges = false;
  /** Whether every node so far came before the first edge, so that none is likely to follow. */
  private nodesLead = false;

  constructor(
    store: Store,
    fileName: string,
    private readonly limit: EdgeLimit,
  ) {
    this.batches = {
      nodes: new Batch(store, fileName, 'nodes', 1),
      edges: new Batch(store, fileName, 'edges', 3),
    };
  }

  /** Needed only to fix the order of columns, or for a fallback. Any other attribute is declared by use. */
  declare(side: Side, attribute: Attribute): void {
    this.batches[side].declare(attribute);
  }

  /** Like a fallback, but for the edges so far as well. */
  fillEdgeGaps(attribute: Attribute, text: string): void {
    this.batches.edges.gapFillers.set(attribute, text);
  }

  node(id: string, values: Values = []): void {
    this.nodesLead = !this.hasEdges;
    this.batches.nodes.add([id], values);
  }

  edge(source: string, target: string, values: Values = [], directed?: boolean): void {
    this.hasEdges = true;
    if (!this.limit.take()) return;
    const direction = directed ? 'directed' : 'undirected';
    this.batches.edges.add([source, target, directed === undefined ? null : direction], values);
  }

  /** Moves full batches into the database, and ends the reading once the edge limit leaves nothing to read. */
  async drain(): Promise<void> {
    if (this.limit.isExceeded && this.hasEdges && this.nodesLead) throw new LimitReached();
    for (const batch of Object.values(this.batches)) if (batch.isFull) await batch.flush();
  }

  async finish(): Promise<Record<Side, Staged>> {
    const { nodes, edges } = this.batches;
    await nodes.flush();
    await edges.flush();
    await edges.fillGaps();
    const directions = { directed: this.directed, directionField: fieldAt(2) };
    return {
      nodes: { ...nodes.staged(), keyHeadings: this.keyHeadings.nodes },
      edges: { ...edges.staged(), ...directions, keyHeadings: this.keyHeadings.edges },
    };
  }
}

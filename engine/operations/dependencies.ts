import type { Place, Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';

const isSamePlace = (one?: Place, other?: Place) =>
  one?.table === other?.table && one?.field === other?.field;

/** What a step has read of a graph's columns, which tells whether its result holds for another graph. */
export class Dependencies {
  private readonly lookups: { side: Side; name: string; found?: Place }[] = [];
  private label?: Place;
  private columnsKey?: string;

  /** A column that was looked for in vain counts too, since an earlier step may yet add it. */
  addColumn(side: Side, name: string, found: Place | undefined): void {
    this.lookups.push({ side, name, found });
  }

  /** Whichever column names the nodes, which an earlier step may change by adding a better one. */
  addLabelColumn(graph: Graph): void {
    this.label = graph.labelColumn();
  }

  addEveryColumn(graph: Graph): void {
    this.columnsKey = graph.columnsKey;
  }

  holdFor(graph: Graph): boolean {
    if (this.columnsKey !== undefined && this.columnsKey !== graph.columnsKey) return false;
    if (this.label && !isSamePlace(this.label, graph.labelColumn())) return false;
    return this.lookups.every(({ side, name, found }) => isSamePlace(found, graph.findColumn(side, name)));
  }
}

import type { Graph } from '@/engine/store/graph';
import type { Computed } from './run-step';

interface Entry {
  key: string;
  shapeKey: string;
  computed: Computed;
}

/** Results that the recipe no longer uses are kept up to this many, so that going back is instant. */
const SPARE_ENTRIES = 12;

/** A result is reused for the same step on the same shape, if the columns that it read are unchanged. */
export class StepCache {
  /** The most recently used come last. */
  private entries: Entry[] = [];

  find(key: string, graph: Graph): Computed | undefined {
    const entry = this.entries.find(
      (candidate) =>
        candidate.key === key &&
        candidate.shapeKey === graph.shapeKey &&
        candidate.computed.dependencies.holdFor(graph),
    );
    if (entry) this.entries = [...this.entries.filter((other) => other !== entry), entry];
    return entry?.computed;
  }

  add(key: string, graph: Graph, computed: Computed): void {
    this.entries.push({ key, shapeKey: graph.shapeKey, computed });
  }

  /** Forgets all but the results in use and a few spare columns for the graphs in use. */
  trim(used: ReadonlySet<Computed>, graphs: readonly Graph[]): void {
    const shapes = new Set(graphs.map((graph) => graph.shapeKey));
    // A spare graph could double the memory in use, so only columns are kept spare.
    const spare = this.entries
      .filter(({ computed, shapeKey }) => !used.has(computed) && !computed.graph && shapes.has(shapeKey))
      .slice(-SPARE_ENTRIES);
    this.entries = this.entries.filter((entry) => used.has(entry.computed) || spare.includes(entry));
  }

  tables(): string[] {
    return this.entries.flatMap(({ computed }) => [
      ...(computed.graph?.tables() ?? []),
      ...computed.columns.map(({ column }) => column.table),
    ]);
  }
}

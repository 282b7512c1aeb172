import type { Side } from '@/engine/store/columns';
import type { Row, Value } from '@/engine/store/database';
import type { Graph } from '@/engine/store/graph';
import { cellNames, scanRows } from '@/engine/store/rows';
import type { Recipe } from './recipe';
import type { Analysis } from './runner';

export interface StepReport {
  op: string;
  ms: number;
  finding: string;
  summary: Record<string, Value>;
  warnings: string[];
  table?: Row[];
  header?: string[];
}

/** What `weft run --json` prints. Programs rely on these names. */
export interface Report {
  version: 1;
  graph: { nodes: number; edges: number; directed: boolean };
  load: { ms: number; notes: string[]; warnings: string[] };
  steps: StepReport[];
}

export const roundMs = (ms: number) => Math.round(ms * 100) / 100;

/** Reports the steps that ran. */
export function buildReport(recipe: Recipe, { graph, load, steps }: Analysis): Report {
  const { nodeCount, edgeCount, directed } = graph.topology;
  return {
    version: 1,
    graph: { nodes: nodeCount, edges: edgeCount, directed },
    load: { ms: roundMs(load.ms), notes: load.notes, warnings: load.warnings },
    steps: steps.flatMap((step, index) => {
      if (step.status !== 'done') return [];
      const { ms, finding, summary, warnings, table, header } = step;
      return { op: recipe.steps[index].op, ms: roundMs(ms), finding, summary, warnings, table, header };
    }),
  };
}

/** The rows of a graph that is kept elsewhere, as JSON objects with commas between them. */
type RowsAsJson = (side: Side) => AsyncIterable<string>;

async function* rowsAsJson(graph: Graph, side: Side): AsyncGenerator<string> {
  // Written by hand, since an object would move names like "2020" to the front.
  const keys = cellNames(graph, side).map((name) => `${JSON.stringify(name)}:`);
  let separator = '';
  for await (const batch of scanRows(graph, side)) {
    const rows = batch.map(
      (cells) => `\n{${cells.map((cell, i) => keys[i] + JSON.stringify(cell)).join(',')}}`,
    );
    yield separator + rows.join(',');
    separator = ',';
  }
}

/** The report as JSON in pieces, since all the rows of a large graph do not fit in one string. */
export async function* reportAsJson(report: Report, rowsOf?: Graph | RowsAsJson): AsyncGenerator<string> {
  yield JSON.stringify(report, null, 2).replace(/\n\}$/, '');
  if (rowsOf) {
    for (const side of ['nodes', 'edges'] as const) {
      yield `,\n  "${side}": [`;
      yield* typeof rowsOf === 'function' ? rowsOf(side) : rowsAsJson(rowsOf, side);
      yield ']';
    }
  }
  yield '\n}\n';
}

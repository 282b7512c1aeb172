import { styledBy } from '@/engine/recipe/look-input';
import type { LoadOutcome, StepAnswer, StepOutcome } from '@/engine/recipe/outcome';
import type { Analysis } from '@/engine/recipe/runner';
import type { StyledColumn } from '@/engine/scene/style';
import type { GraphFacts } from '@/engine/store/graph';
import { looksMutual } from './direction';
import { type TableInfo, tableInfo } from './results';

/** A table may have millions of rows, so it stays in the worker. */
export type ShownAnswer = Omit<StepAnswer, 'table'> & { table?: TableInfo };
export type ShownOutcome = ShownAnswer | Exclude<StepOutcome, StepAnswer>;

/** An analysis as plain data, for the page. */
export interface Snapshot {
  load: LoadOutcome;
  /** The file was taken as directed, but no edge of it has its reverse. */
  looksMutual: boolean;
  steps: ShownOutcome[];
  /** Of the graph that each step is given, as far as the run has come. */
  inputs: GraphFacts[];
  facts: GraphFacts;
  styled: StyledColumn[];
  /** Changes with the nodes and edges. While it holds, a node keeps its number. */
  shape: string;
  /** Changes whenever any question about the graph could get another answer. */
  revision: string;
}

const shown = (outcome: StepOutcome): ShownOutcome =>
  outcome.status === 'done'
    ? { ...outcome, table: outcome.table && tableInfo(outcome.table, outcome.header) }
    : outcome;

export function snapshotOf(analysis: Analysis): Snapshot {
  const { graph, load, steps } = analysis;
  const shape = graph.shapeKey;
  const styled = styledBy(analysis);
  const revision = JSON.stringify([shape, graph.columns, styled]);
  const inputs = analysis.inputs.map((input) => input.facts());
  return {
    load,
    looksMutual: looksMutual(analysis),
    steps: steps.map(shown),
    inputs,
    facts: graph.facts(),
    styled,
    shape,
    revision,
  };
}

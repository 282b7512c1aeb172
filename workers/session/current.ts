import type { Outcome, WrittenColumn } from '@/engine/recipe/outcome';
import type { Recipe } from '@/engine/recipe/recipe';
import type { Analysis } from '@/engine/recipe/runner';
import type { SceneBuilder } from '@/engine/scene/builder';
import type { View } from '@/engine/scene/view';
import type { GraphFacts } from '@/engine/store/graph';

/** What the page's questions are about: the latest results of the latest run. */
export interface Current {
  recipe: Recipe;
  analysis: Analysis;
  builder: SceneBuilder;
}

/** An analysis as plain data, for the page. */
export interface Snapshot extends Outcome {
  facts: GraphFacts;
  styled: WrittenColumn[];
  /** Changes with the nodes and edges. While it holds, a node keeps its number. */
  shape: string;
  /** Changes whenever any question about the graph could get another answer. */
  revision: string;
}

// Table names begin again in a worker that replaces another.
const sessionId = Date.now();

const styledBy = ({ steps }: Outcome) =>
  steps.flatMap((step) => (step.status === 'done' ? step.columns : []));

export function snapshotOf(analysis: Analysis): Snapshot {
  const { graph, load, steps } = analysis;
  const shape = `${sessionId} ${graph.shapeKey}`;
  const styled = styledBy(analysis);
  const revision = JSON.stringify([shape, graph.columns, styled]);
  return { load, steps, facts: graph.facts(), styled, shape, revision };
}

export function sceneInput({ analysis }: Current, view: View, edgeBudget?: number) {
  return { graph: analysis.graph, styled: styledBy(analysis), view, edgeBudget };
}

import { expect, test } from 'vitest';
import { changesFromText } from '@/engine/operations/changes';
import { openEngine } from '@/test/engine';
import { placeFor, withChanges } from './place-edit';

const engine = await openEngine();
const files = { 'path.csv': 'source,target,w\na,b,1\nb,c,2\nc,d,3\n' };

/** Makes edits one at a time, as the workbench does, and gives the last run and the one before it. */
async function edited(steps, edits) {
  let recipe = engine.recipeFor({ files, steps });
  let analysis = await engine.runner.run(recipe);
  let before = analysis;
  for (const change of changesFromText(edits)) {
    const place = placeFor(
      recipe.steps,
      change,
      (step) => analysis.steps[recipe.steps.indexOf(step)].columns,
    );
    recipe = { ...recipe, steps: withChanges(recipe.steps, place, [change]).steps };
    before = analysis;
    analysis = await engine.runner.run(recipe);
  }
  expect(analysis.steps.flatMap(({ warnings, error }) => warnings ?? error)).toEqual([]);
  const outline = recipe.steps.map(({ op, params }) => (op === 'edit' ? params.changes.length : op));
  return { outline, graph: analysis.graph, before: before.graph };
}

test.each([
  [['degree'], 'add_edge a d; remove_nodes b', [2, 'degree']],
  [['degree'], 'add_nodes x; tag seen x; set_node a note hi', [1, 2, 'degree']],
  [['degree'], 'add_nodes x; tag seen x; remove_nodes x', [3, 'degree']],
  [['degree', 'pagerank'], 'set_node a degree 9; add_edge a c', [1, 'degree', 1, 'pagerank']],
  [['degree', 'filter nodes="degree > 0"'], 'remove_nodes b', [1, 'degree', 'filter']],
  [['degree', 'simplify', 'pagerank'], 'remove_nodes b', ['degree', 'simplify', 1, 'pagerank']],
])('after %j, "%s" gives the steps %j', async (steps, edits, outline) => {
  expect((await edited(steps, edits)).outline).toEqual(outline);
});

test('a changed cell reruns no measure that does not read it', async () => {
  const { graph, before } = await edited(['degree'], 'add_edge a d; tag seen a; set_node b note hi');
  expect(graph.shapeKey).toBe(before.shapeKey);
  expect(graph.column('nodes', 'degree')).toEqual(before.column('nodes', 'degree'));
});

import { expect, test } from 'vitest';
import { openEngine } from '@/test/engine';
import { graphOf } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();
const engine = await openEngine();
const graph = graphOf(3, [
  [0, 1, 1],
  [1, 0, 2],
  [1, 2, 3],
]);
const edit = (changes, on = graph) => run(on, `edit changes="${changes}"`);
const links = ({ edges }) => edges.map(({ source, target, w }) => `${source}-${target}:${w}`);

test.each([
  ['remove_nodes 0', ['1', '2'], ['1-2:3']],
  ['remove_edge 0 1 2', ['0', '1', '2'], ['0-1:1', '1-2:3']],
  ['remove_edge 1 0; set_edge 0 1 w 0.5', ['0', '1', '2'], ['1-0:0.5', '1-2:3']],
  [
    'remove_nodes 1; add_nodes 1 007; add_edge 007 1; set_edge 1 007 w 9',
    ['0', '2', '1', '007'],
    ['007-1:9'],
  ],
  ['add_nodes x y; keep_nodes 1 2 y; add_nodes 0', ['1', '2', 'y', '0'], ['1-2:3']],
  ['add_nodes x y; add_edge x y; remove_nodes x 1', ['0', '2', 'y'], []],
])('plays %s in order', async (changes, ids, edges) => {
  const result = await edit(changes);
  expect([result.column('id'), links(result), result.warnings]).toEqual([ids, edges, []]);
});

test('sets, clears and tags, in old columns and new ones', async () => {
  const { nodes } = await edit(
    "set_node 2 kind 'it''s; 1'; set_node 1 boost null; add_nodes x; set_node x __proto__ 007; tag seen 2 x; untag seen x; remove_nodes 0",
  );
  expect(nodes.map(Object.values)).toEqual([
    ['1', 'b', null, null, false],
    ['2', "it's; 1", 3, null, true],
    ['x', null, null, '007', false],
  ]);
});

test('follows direction, and warns of what it skips or has to add', async () => {
  const result = await edit('remove_edge 2 1; tag seen 9; add_edge 2 z', { ...graph, directed: true });
  expect(links(result)).toEqual(['0-1:1', '1-0:2', '1-2:3', '2-z:null']);
  expect(result.warnings).toEqual([expect.stringContaining('"2 → 1", "9"'), expect.stringContaining('"z"')]);
});

test('takes JSON, and keeps the shape when only cells change', async () => {
  const after = async (...steps) => await engine.run({ steps: ['ring n=3', 'degree', ...steps] });
  const { shapeKey } = (await after()).stored;
  const edited = await after('edit changes=[["set_node","1","degree",2.5],["tag","seen","0"]]');
  expect(edited.stored.shapeKey).toBe(shapeKey);
  expect(edited.nodes.map(({ degree }) => degree)).toEqual([2, 2.5, 2]);
  expect((await after()).nodes[1]).toEqual({ id: '1', degree: 2 });
});

test.each([
  ['add_nodes a; add_edge a', 'changes must, at number 2, read add_edge SOURCE TARGET, not "add_edge a".'],
  ['rename a b', 'start with one of add_nodes'],
  ['[oops', 'must be a list of changes'],
  ['set_node 0 boost many', 'Column "boost" holds numbers, so it cannot take "many".'],
  ['set_node 0 id 5', 'cannot be changed'],
])('refuses %s', async (changes, message) => {
  await expect(edit(changes)).rejects.toThrow(message);
});

test('the finding names a node by its label, and a new one by its id', async () => {
  const files = {
    'graph.json': JSON.stringify({
      nodes: [{ id: 11, label: 'Valjean' }, { id: 12 }],
      links: [{ source: 11, target: 12 }],
    }),
  };
  const { steps } = await engine.runner.run(
    engine.recipeFor({
      files,
      steps: ['edit changes="add_edge 11 99"', 'edit changes="remove_nodes 11 12"'],
    }),
  );
  expect(steps.map(({ finding }) => finding.split(', leaving')[0])).toEqual([
    'Link Valjean to 99',
    'Remove nodes Valjean, 12',
  ]);
});

import { expect, test } from 'vitest';
import { openEngine } from '@/test/engine';
import { graphOf, range, variedGraphs } from '@/test/graphs';
import { openOperations } from '@/test/operations';

const run = await openOperations();
const engine = await openEngine();
const path = graphOf(4, [
  [0, 1, 3],
  [1, 2, 2],
  [2, 3, 1],
]);

test.each(variedGraphs)('keeps what meets both conditions, with its columns: %s', async (_, graph) => {
  const result = await run(graph, `filter nodes="kind <> 'a'" edges="w > 0.25 AND source <> '1'"`);
  const stays = (node) => graph.kinds[node] !== 'a';
  expect(result.nodes).toEqual(
    range(graph.nodeCount)
      .filter(stays)
      .map((node) => ({ id: String(node), kind: graph.kinds[node], boost: graph.boosts[node] })),
  );
  expect(result.edges).toEqual(
    graph.edges
      .filter(({ source, target, w }) => stays(source) && stays(target) && w > 0.25 && source !== 1)
      .map(({ source, target, w }) => ({ source: String(source), target: String(target), w })),
  );
});

test.each([
  ['rank() OVER (ORDER BY boost DESC) <= 1', ['3']],
  ['(SELECT sum(w) FROM edges WHERE nodes.id IN (source, target)) = 3', ['0', '2']],
  ['id IN (SELECT target FROM edges WHERE w < 3) -- a comment; (', ['2', '3']],
  ["nullif(kind, 'a') <> ');'", ['1', '2']],
])('keeps rows aligned under %s', async (condition, ids) => {
  expect((await run(path, `filter nodes="${condition}"`)).column('id')).toEqual(ids);
});

test.each([
  ['bost > 1', 'The SQL finds no column "bost". Did you mean "boost"?'],
  ['boost', 'must be true or false'],
  ['boost >', 'The SQL is unfinished'],
  ["kind = 'a", 'The SQL failed: unterminated quoted string.'],
  ['avg(boost) > 1', 'Put OVER () after a total'],
  ['kind::INT > 1', "The SQL failed: could not convert string 'a' to INT32."],
  ['true; DROP TABLE nodes', 'single expression'],
  ['true) FROM nodes UNION SELECT 1, (true', 'never opened'],
  ['unnest([true, false])', 'exactly one value'],
  ['id IN (FROM node)', 'There are two: nodes and edges.'],
  ["EXISTS (FROM read_text('notes.txt'))", 'cannot call read_text()'],
])('refuses %s', async (condition, message) => {
  await expect(run(path, `filter nodes="${condition}"`)).rejects.toThrow(message);
});

test('warns of SQL that is not repeatable', async () => {
  expect((await run(path, 'filter nodes="random() < 2"')).warnings).toEqual([
    expect.stringContaining('"random"'),
  ]);
  expect((await run(path, `filter nodes="kind <> 'now()'"`)).warnings).toEqual([]);
});

test('is run again when an earlier column comes, goes or is renamed, and leaves the source whole', async () => {
  const { sources } = engine.recipeFor({ files: { 'a.csv': 'source,target\na,b\nb,c\n' } });
  const after = async (...steps) =>
    (await engine.runner.run({ ...engine.recipeFor({ steps }), sources })).graph;
  const names = (graph) => graph.columns.nodes.map(({ name }) => name);
  const cut = `filter nodes="id <> 'a'"`;
  const first = await after('degree', cut);
  expect((await after('degree', cut, 'pagerank')).shapeKey).toBe(first.shapeKey);
  expect(names(await after('degree as=links', cut))).toContain('links');
  expect(names(await after(cut))).toEqual([]);
  expect((await after('degree')).count('nodes')).toBe(3);
});

import { expect, test } from 'vitest';
import { graphOf, plantedGraph, randomGraph, range, variedGraphs, weightMatrix } from '@/test/graphs';
import { openOperations } from '@/test/operations';
import { openThreads } from '@/test/threads';

const run = await openOperations();
const runOnThreads = await openOperations(await openThreads(3));

/** Edges of one letter a side, and the kind that some variables must have. */
const PATTERNS = [
  ['a-b b-c c-a'],
  ['a-b b-c c-d d-a'],
  ['a-b b-c c-a c-d'],
  ['a-b a-c a-d'],
  ['a-b c-d'],
  ['a-b a-c a-d b-c b-d c-d'],
  ['a-b b-c c-a c-d d-e e-c'],
  ['a>b b>c c>a'],
  ['a>b c>b a-c'],
  ['a>b b>a b>c'],
  ['a>b c>b c>d a>d'],
  ['a-b b-c', { a: 'a', c: 'a' }],
  ['a-b b-c c-d d-a', { a: 'a', b: 'b' }],
];

/** Every placing that fits, each written as the edges and labels that it uses, which symmetry leaves alone. */
function naiveMatches(graph, text, labels) {
  const matrix = weightMatrix(graph);
  const edges = text
    .split(' ')
    .map(([from, sign, to]) => ({ from, to, isArrow: sign === '>' && graph.directed }));
  const names = [...new Set(text.match(/[a-z]/g))];
  const fits = (at) =>
    edges.every(({ from, to, isArrow }) =>
      from in at && to in at ? matrix[at[from]][at[to]] || (!isArrow && matrix[at[to]][at[from]]) : true,
    );
  let placings = [{}];
  for (const name of names) {
    const nodes = range(graph.nodeCount).filter(
      (node) => !labels[name] || graph.kinds[node] === labels[name],
    );
    placings = placings.flatMap((at) =>
      nodes
        .filter((node) => !Object.values(at).includes(node))
        .map((node) => ({ ...at, [name]: node }))
        .filter(fits),
    );
  }
  const keyOf = (at) => {
    const used = edges.map(({ from, to, isArrow }) =>
      isArrow ? `${at[from]}>${at[to]}` : [at[from], at[to]].sort().join('-'),
    );
    return [...new Set(used), ...Object.keys(labels).map((name) => `${at[name]}`)].sort().join();
  };
  return { keys: [...new Set(placings.map(keyOf))].sort(), keyOf };
}

const smallGraphs = variedGraphs.filter(([, graph]) => graph.nodeCount <= 15);

test.each(smallGraphs)('counts and lists each match once: %s', async (_, graph) => {
  for (const [text, labels = {}] of PATTERNS) {
    const written = Object.entries(labels).map(([name, kind]) => `${name}:${kind}`);
    const labelled = written.length > 0 ? `label=kind labels=${written}` : '';
    const { summary, table } = await run(graph, `match pattern=${text.split(' ')} limit=100000 ${labelled}`);
    const { keys, keyOf } = naiveMatches(graph, text, labels);
    expect(summary.count, text).toBe(keys.length);
    expect(table.map(keyOf).sort(), text).toEqual(keys);
  }
});

test('counts the cliques and cycles of a complete graph, up to the largest pattern', async () => {
  const complete = (size) => plantedGraph(1, { groups: 1, size, inside: 1, between: 0 });
  const clique = range(12).flatMap((a) => range(a).map((b) => `v${a}-v${b}`));
  expect((await run(complete(14), `match pattern=${clique}`)).summary.count).toBe(91);
  expect((await run(complete(7), 'match pattern=a-b-c-d-e-f-g-a')).summary.count).toBe(360);
});

test('meets a hub from the short side', async () => {
  const fan = graphOf(
    201,
    range(200).flatMap((leaf) => [
      [leaf, 200],
      [leaf, (leaf + 1) % 200],
    ]),
  );
  expect((await run(fan, 'match pattern=a-b-c-a')).summary.count).toBe(200);
  expect((await run(fan, 'match pattern=a-b-c-a,b-d-c')).summary.count).toBe(200);
});

test('marks the listed matches, with only the edges that they use', async () => {
  const graph = graphOf(
    4,
    [
      [0, 1],
      [1, 0],
      [1, 2],
      [0, 2],
      [2, 3],
    ],
    { directed: true },
  );
  const { table, column, edges } = await run(
    graph,
    'match pattern="y <- x, y -> __proto__" label=boost labels="x:1.0, __proto__:3"',
  );
  expect(table.map(Object.entries)).toEqual([
    [
      ['y', '1'],
      ['x', '0'],
      ['__proto__', '2'],
    ],
  ]);
  expect(column('match')).toEqual([true, true, true, false]);
  expect(edges.map((edge) => edge.match_edge)).toEqual([true, false, true, false, false]);
});

test('counts all and lists the same first few on any number of threads', async () => {
  const graph = randomGraph(1, { nodeCount: 300, edgeCount: 3000 });
  const all = await run(graph, 'match pattern=a-b-c-a limit=100000');
  const few = await runOnThreads(graph, 'match pattern=a-b-c-a limit=7');
  expect(few.summary.count).toBe(all.table.length);
  expect(few.table).toEqual(all.table.slice(0, 7));
});

test('warns of arrows without direction, and of a label that no node has', async () => {
  const { warnings } = await run(graphOf(2, [[0, 1]]), 'match pattern=a>b label=kind labels="a:x, y"');
  expect(warnings).toEqual([
    expect.stringContaining('arrows'),
    expect.stringContaining('No node has "x, y"'),
  ]);
});

test.each([
  ['pattern="a-b b-c"', 'cannot be read at "a-b b-c"'],
  ['pattern=a-b,c-', 'cannot be read at "c-"'],
  ['pattern=,', 'is empty'],
  ['pattern=a-a', 'joins "a" to itself'],
  [`pattern=${range(13).join('-')}`, 'the limit is 12'],
  ['pattern=a-b labels=a:x', 'the column that holds them'],
  ['pattern=a-b label=kind labels=a', 'cannot be read at "a"'],
  ['pattern=a-b label=kind labels=c:x', '"c", which is not in the pattern'],
  ['pattern=a-b label=kind labels=a:x,a:y', '"a" twice'],
])('refuses %s', async (parameters, message) => {
  await expect(run(graphOf(2, [[0, 1]]), `match ${parameters}`)).rejects.toThrow(message);
});

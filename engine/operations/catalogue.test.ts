import { describe, expect, test } from 'vitest';
import { InputError } from '@/engine/core/errors';
import { basicArguments, operations, STEP_FILES, stepsOf, stepText } from '@/test/catalogue-steps';
import { graphOf, randomGraph, range } from '@/test/graphs';
import { openOperations } from '@/test/operations';
import { openThreads } from '@/test/threads';
import { findOperation } from './catalogue';

const [runInline, runOnThreads] = [await openOperations(), await openOperations(await openThreads(3))];

const withFiles = (graph) => Object.freeze({ ...graph, files: STEP_FILES });

/** Large enough for kernels to split their work. Edges lead from even nodes to odd, so it has two sides. */
function sizeable(directed) {
  const graph = randomGraph(1, { nodeCount: 300, edgeCount: directed ? 1500 : 9000, directed });
  if (!directed) return withFiles(graph);
  const edges = graph.edges.map((edge) => ({ ...edge, source: edge.source & ~1, target: edge.target | 1 }));
  return withFiles({ ...graph, edges });
}

const SIZEABLE = [sizeable(false), sizeable(true)];

const pathPairs = (count) => range(count - 1).map((node) => [node, node + 1]);

const DEGENERATE = Object.entries({
  empty: graphOf(0, []),
  'one node': graphOf(1, []),
  'one loop': graphOf(1, [[0, 0]], { directed: true }),
  'no edges': graphOf(4, [], { directed: true }),
  'no weight': graphOf(3, [
    [0, 1, 0],
    [1, 2, 0],
  ]),
  path: graphOf(40, pathPairs(40), { directed: true }),
}).map(([name, graph]) => [name, withFiles(graph)]);

/** The refusals that a definition calls for. Any other is a fault. */
const FAIR_REFUSAL =
  /No node has the id "0"|does not apply here|cycle|two sides|No node's "id"|every length above zero/i;

/** Where a missing value means "not reached" or "has none". Anywhere else it would be a NaN. */
const MAY_BE_MISSING = [
  'resistance',
  'coarsen',
  'bfs',
  'sssp',
  'program',
  'approximate_distances',
  'shortest_path',
  'join',
  'merge',
  'compare',
];

/** The answer without its timings, or the message of a fair refusal. */
async function answerOf(run, graph, step, isToolkit) {
  try {
    const { ms, column, table, finding, ...answer } = await run(graph, step);
    expect(finding).not.toMatch(/^$|NaN|undefined|Infinity/);
    return { ...answer, table: table?.map(({ ms, ms_per_query, ...row }) => row) };
  } catch (error) {
    if (error instanceof InputError && (isToolkit || FAIR_REFUSAL.test(error.message))) return error.message;
    throw error;
  }
}

/** The first place where two answers differ by more than a relative 1e-9. */
function firstDifference(one, other, path = '') {
  if (one === other) return undefined;
  if (typeof one === 'number' && Math.abs(one - other) <= 1e-9 * Math.abs(one) + 1e-15) return undefined;
  if (!(one instanceof Object && other instanceof Object)) return `${path}: ${one}, ${other}`;
  for (const key of new Set([...Object.keys(one), ...Object.keys(other)])) {
    const difference = firstDifference(one[key], other[key], `${path}/${key}`);
    if (difference) return difference;
  }
}

function nonsenseFor({ control }) {
  if (control.kind === 'number' && control.min !== undefined) return control.min - 1;
  return ['text', 'texts', 'file', 'node', 'nodes', 'sql', 'code', 'column', 'columns'].includes(control.kind)
    ? ''
    : 'nonsense';
}

describe.each(operations)('$id', (operation) => {
  const isGenerator = operation.category === 'generator';
  const { isOffered, unsuitable } = findOperation(operation.id);
  const isToolkit = isOffered !== undefined;
  // It refuses all these graphs. scripts/samples/toolkits.test.ts runs it on one of its own kind.
  const needsOwnKind = operation.category === 'toolkit' && unsuitable !== undefined;

  test.each(stepsOf(operation))('%s is the same on one thread and on three', async (step) => {
    const answers = [];
    for (const graph of isGenerator ? [null] : SIZEABLE) {
      const answer = await answerOf(runInline, graph, step, isToolkit);
      expect(firstDifference(answer, await answerOf(runOnThreads, graph, step, isToolkit))).toBeUndefined();
      answers.push(answer);
    }
    if (!needsOwnKind) expect(answers).toContainEqual(expect.objectContaining({ status: 'done' }));
  });

  // A generator takes no graph.
  test.each(isGenerator ? [] : stepsOf(operation))('%s survives degenerate graphs', async (step) => {
    for (const [name, graph] of DEGENERATE) {
      const answer = await answerOf(runInline, graph, step, isToolkit);
      if (typeof answer === 'string') continue;
      const figures = [answer.summary, ...(answer.table ?? [])].flatMap(Object.values);
      expect(
        figures.filter((figure) => typeof figure === 'number' && !Number.isFinite(figure)),
        name,
      ).toEqual([]);
      if (isToolkit || MAY_BE_MISSING.includes(operation.id)) continue;
      expect([...answer.nodes, ...answer.edges].flatMap(Object.values), name).not.toContain(null);
    }
  });

  test('refuses a bad parameter by name', async () => {
    const graph = isGenerator ? null : Object.fromEntries(DEGENERATE).path;
    const attempt = (change) =>
      runInline(graph, stepText(operation.id, { ...basicArguments(operation), ...change }));
    await expect(attempt({ nosuch: 1 })).rejects.toThrow('no parameter "nosuch"');
    for (const parameter of operation.parameters) {
      await expect(attempt({ [parameter.name]: nonsenseFor(parameter) })).rejects.toThrow(
        `, ${parameter.name} `,
      );
    }
  });
});

import { expect, test } from 'vitest';
import { openEngine } from '@/test/engine';

const { runner, recipeFor } = await openEngine();

/** Runs steps on a graph, with `t.csv` as an attachment. */
async function joined(graph, table, steps, options = {}) {
  const recipe = recipeFor({ files: { 'g.csv': graph }, options, steps });
  recipe.attachments = recipeFor({ files: { 't.csv': table } }).sources;
  return { recipe, ...(await runner.run(recipe)) };
}

async function values(graph, name) {
  const { table, field } = graph.column('nodes', name);
  return (await graph.database.rows(`SELECT ${field} AS value FROM ${table}`)).map(({ value }) => value);
}

test('finds the key, compares it as text, and counts what matched', async () => {
  const table = 'name,code,age\nBond,007,40\nAl,8,\\N\nAgain,007,1\nNobody,9,2\n';
  const { graph, steps } = await joined('007 7\n7 8\n', table, ['join file=t.csv']);
  expect(await values(graph, 'name')).toEqual(['Bond', null, 'Al']);
  expect(await values(graph, 'age')).toEqual([40, null, null]);
  expect(graph.column('nodes', 'name').origin).toBe('file');
  expect(steps[0].summary).toEqual({ matched: 3, unmatched: 1, nodes_without_row: 1 });
  expect(steps[0].warnings.join()).toContain('1 key on more than one row ("007")');
});

test('overwrites neither a result nor an earlier join', async () => {
  const steps = ['degree', 'join file=t.csv key=1', 'join file=t.csv key=who'];
  const { graph } = await joined('a b\n', 'who,Degree\nb,7\n', steps);
  expect(await values(graph, 'degree')).toEqual([1, 1]);
  expect(await values(graph, 'Degree_2')).toEqual([null, 7]);
  expect(await values(graph, 'Degree_3')).toEqual([null, 7]);
});

test('finds its side of a two-mode graph', async () => {
  const ratings = 'userId,movieId\n1,1\n';
  const { graph } = await joined(ratings, 'movieId,title\n1,Up\n', ['join file=t.csv'], { twoMode: true });
  expect(await values(graph, 'title')).toEqual([null, 'Up']);
});

test('a later finding follows the names that a join brings', async () => {
  const { recipe, steps } = await joined('a b\na c\n', 'id,name\na,Ana\n', ['degree']);
  expect(steps[0].finding).not.toContain('Ana');
  recipe.steps.unshift({ op: 'join', params: { file: 't.csv' }, enabled: true });
  expect((await runner.run(recipe)).steps[1].finding).toContain('Ana');
});

test.each([
  ['join file=t.csv key=cod', 'Did you mean "code"?'],
  ['join file=t.csv', '007 is not 7'],
])('%s fails clearly', async (step, message) => {
  expect((await joined('7 8\n', 'code,age\n007,1\n', [step])).steps[0].error).toContain(message);
});

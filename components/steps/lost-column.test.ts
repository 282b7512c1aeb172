import { expect, test } from 'vitest';
import { adviseOnLostColumn } from './lost-column';
import { knownInfo } from './operations';

const step = (op, params = {}, enabled = true) => ({ op, params, enabled });
const parameter = knownInfo('modularity').parameters.find(({ required }) => required).name;
const groups = step('louvain');
const score = step('modularity', { [parameter]: 'louvain' });
const rank = step('pagerank');

function advise(steps, history = [], { failed = score, error = '', nodes = [] } = {}) {
  const columns = { nodes, edges: [] };
  return adviseOnLostColumn({ steps, index: steps.indexOf(failed), error, columns, history });
}

test('a step that was moved above its column is moved back below it', () => {
  const { message, remedy } = advise([score, rank, groups]);
  expect(message).toBe('This step needs "louvain" from Louvain communities, which now comes later.');
  expect(remedy.steps).toEqual([rank, groups, score]);
});

test('a step that is off is switched on, and one that failed is pointed to', () => {
  expect(advise([step('louvain', {}, false), score]).remedy.steps).toEqual([groups, score]);
  expect(advise([groups, score])).toEqual({ message: expect.stringContaining('Check the steps above') });
});

test('a removed step is put back, and later changes stay', () => {
  const { remedy } = advise([score, rank], [[groups, score], [score]]);
  expect(remedy.steps).toEqual([groups, score, rank]);
});

test('another run of the same operation is not taken for a renaming', () => {
  const second = step('louvain', { as: 'louvain_2' });
  expect(advise([second, score], [[groups, second, score]]).remedy.label).toBe('Put it back');
});

test('a renamed column is followed, through several names', () => {
  const [first, last] = [step('louvain', { as: 'teams' }), step('louvain', { as: 'camps' })];
  const { remedy } = advise(
    [last, score],
    [
      [groups, score],
      [first, score],
    ],
  );
  expect(remedy.steps).toEqual([last, step('modularity', { [parameter]: 'camps' })]);
});

test('a column in SQL is found from the error, and the SQL is left alone', () => {
  const failed = step('filter_nodes', { where: 'louvain = 1' });
  const error = 'Referenced column "louvain" not found';
  const advice = advise([step('louvain', { as: 'teams' }), failed], [[groups, failed]], { failed, error });
  expect(advice).toEqual({ message: expect.stringContaining('as "teams". Use that name here.') });
});

test('there is no advice when the column is there, or no step ever made it', () => {
  expect(advise([score, groups], [], { nodes: [{ name: 'Louvain' }] })).toBeUndefined();
  expect(advise([rank, score], [[rank]])).toBeUndefined();
});

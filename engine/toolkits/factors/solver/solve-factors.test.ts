import { expect, test } from 'vitest';
import { openEngine } from '@/test/engine';
import { writtenBytes } from '@/test/formats';
import { range } from '@/test/graphs';
import { expectClose } from '@/test/operations';

const { run } = await openEngine();

const variable = (id, type, start, more) => ({
  id,
  kind: 'variable',
  type,
  estimate_initial: start && JSON.stringify(start),
  ...more,
});

const identity = (side) => range(side).flatMap((row) => [1, ...Array(side - 1 - row).fill(0)]);

const factor = (type, variables, measurement, information, more) => ({
  id: `${variables.join('')}f`,
  kind: 'factor',
  type,
  variables: JSON.stringify(variables),
  measurement: JSON.stringify(measurement),
  information: JSON.stringify(information ?? identity(Math.min(6, measurement.length))),
  ...more,
});

async function solve(items, ...steps) {
  const links = items.flatMap(({ id, variables = '[]' }) =>
    JSON.parse(variables).map((target) => ({ source: id, target })),
  );
  const files = { 'graph.json': JSON.stringify({ directed: false, nodes: items, links }) };
  const report = await run({ files, steps: steps.length > 0 ? steps : ['solve_factors'] });
  const node = (id) => report.nodes.find((row) => row.id === id);
  return { ...report.steps.at(-1), node, solved: (id) => node(id).estimate_solved };
}

const SCALARS = [
  variable('a', 'Scalar'),
  variable('b', 'Scalar'),
  factor('Prior', ['a'], [0]),
  factor('Prior', ['b'], [10], [0.5]),
  factor('LinearRelative', ['a', 'b'], [6]),
];

test('scalars share a disagreement in proportion to their variances', async () => {
  const { solved, node, summary, table } = await solve(SCALARS);
  expectClose([...solved('a'), ...solved('b')], [1, 8]);
  expectClose([node('af').residual, node('bf').residual, node('a').residual], [1, Math.SQRT2, null]);
  expectClose([summary.initial_chi2, summary.final_chi2, table.at(-1).chi2], [16, 4, 4]);
  expect(summary.converged).toBe(true);
});

/** A pose on a circle of radius 5 about the origin, facing along it. */
const onCircle = (angle) => [5 * Math.cos(angle), 5 * Math.sin(angle), angle + Math.PI / 2];

test('a loop with a bearing-range landmark is recovered from a poor start', async () => {
  const turn = (2 * Math.PI) / 12;
  const stride = [5 * Math.sin(turn), 5 - 5 * Math.cos(turn), turn];
  const items = range(12).flatMap((i) => [
    variable(
      `x${i}`,
      'Pose2',
      onCircle(i * turn).map((part) => part + 0.6 * Math.sin(7 * i)),
    ),
    factor('Pose2Pose2', [`x${i}`, `x${(i + 1) % 12}`], stride),
    factor('Pose2Point2BearingRange', [`x${i}`, 'l'], [Math.PI / 2, 5]),
  ]);
  const { solved, node } = await solve([...items, variable('l', 'Point2', [5, 0])]);
  expectClose(solved('l'), [0, 0], 6);
  expectClose(solved('x6'), [-5, 0, -Math.PI / 2], 6);
  expectClose([node('x6').before_x, node('x6').solved_x], [-5 + 0.6 * Math.sin(42), -5], 6);
  expectClose([node('x6lf').solved_x, node('x6lf').solved_y], [-2.5, 0], 6);
});

test('3D poses are recovered, whatever the length and sign of a quaternion', async () => {
  // A third of a turn about (1, 1, 1) takes x to y, y to z and z to x.
  const stride = [1, -1, 0, -3, -3, -3, -3];
  const { solved } = await solve([
    ...range(3).map((i) => variable(`x${i}`, 'Pose3', [i, 2, -i, i, i / 2, 0.4, 1])),
    ...range(3).map((i) => factor('Pose3Pose3', [`x${i}`, `x${(i + 1) % 3}`], stride)),
    factor('PriorPose3', ['x0'], [0, 0, 7, 0, 0, 0, 1]),
  ]);
  expectClose(solved('x1'), [1, -1, 7, 0.5, 0.5, 0.5, 0.5], 6);
  expectClose(solved('x2'), [1, 0, 6, -0.5, -0.5, -0.5, 0.5], 6);
});

test('each free part keeps its first pose, and a fixed variable holds its own part', async () => {
  const { solved } = await solve([
    variable('x10', 'Pose2', [0, 0, 0]),
    variable('x9', 'Pose2', [3, 4, 0]),
    factor('Pose2Pose2', ['x9', 'x10'], [1, 0, 0]),
    variable('p', 'Point2', [0, 0]),
    variable('q', 'Point2', [9, 9], { fixed: true }),
    factor('Point2Point2', ['p', 'q'], [1, 2]),
    variable('alone', 'Point3', [1, 2, 3]),
    variable('unknown', 'Pose2'),
  ]);
  expectClose(['x9', 'x10', 'p', 'q', 'alone'].flatMap(solved), [3, 4, 0, 4, 4, 0, 8, 7, 9, 9, 1, 2, 3]);
  expect(solved('unknown')).toBeNull();
});

test('a direction that nothing measures does not stop the rest', async () => {
  const { solved, summary } = await solve([
    variable('x', 'Pose2', [0, 0, 0.3]),
    variable('l', 'Point2', [1, 0]),
    factor('PriorPoint2', ['l'], [4, 4]),
    factor('Pose2Point2', ['x', 'l'], [3, 0]),
  ]);
  const [x, y] = solved('x');
  expectClose([summary.final_chi2, Math.hypot(x - 4, y - 4)], [0, 3]);
});

test('without estimates, odometry is chained before loop closures, in either direction', async () => {
  const { solved, summary } = await solve(
    [
      ...range(3).map((i) => variable(`x${i}`, 'Pose2')),
      factor('Pose2Pose2', ['x0', 'x2'], [5, 0, 0]),
      factor('Pose2Pose2', ['x0', 'x1'], [1, 0, 0]),
      factor('Pose2Pose2', ['x2', 'x1'], [-1, 0, 0]),
    ],
    'solve_factors iterations=0',
  );
  expectClose([...solved('x2'), summary.final_chi2], [2, 0, 0, 9]);
});

test('a start that has wound up by a whole turn still reaches the true minimum', async () => {
  const items = range(20).flatMap((i) => [
    variable(`x${i}`, 'Pose2', [0, 0, (i * Math.PI) / 10]),
    factor('Pose2Pose2', [`x${i}`, `x${(i + 1) % 20}`], [0, 0, 0]),
  ]);
  const { summary } = await solve(items);
  expectClose([summary.initial_chi2, summary.final_chi2], [Math.PI ** 2 / 5, 0]);
});

test('estimates are named, and a solve starts from the last, a chosen one or none', async () => {
  const items = [variable('a', 'Scalar', [3]), variable('b', 'Scalar', [10]), ...SCALARS.slice(2)];
  const startOf = async (step) =>
    (await solve(items, 'solve_factors estimate=first', step)).summary.initial_chi2;
  expect(await startOf('solve_factors')).toBeCloseTo(4);
  expect(await startOf('solve_factors start=initial')).toBe(10);
  expect(await startOf('solve_factors fresh=true')).toBe(16);
  await expect(startOf('solve_factors start=firts')).rejects.toThrow('Did you mean "first"?');
});

test.each(['solved.g2o', 'solved.tar.gz'])(
  '%s keeps the estimate, also of a step named by `as`',
  async (name) => {
    const step = 'EDGE_SE2 0 1 2 0 0 1 0 0 1 0 1';
    const files = { 'start.g2o': `VERTEX_SE2 0 0 0 0\nVERTEX_SE2 1 5 0 0\n${step}\n` };
    for (const solving of ['solve_factors', 'solve_factors as=mine']) {
      const { stored } = await run({ files, steps: [solving] });
      const written = { [name]: await writtenBytes(stored, name) };
      const { steps } = await run({ files: written, steps: ['solve_factors iterations=0'] });
      expect(steps[0].summary.initial_chi2).toBeCloseTo(0);
    }
  },
);

test.each([
  ['marked not solvable', factor('Prior', ['c'], [1], [1], { solvable: 0 })],
  ['on a variable that is not solvable', factor('LinearRelative', ['a', 'off'], [1])],
  ['of a type that Weft cannot solve', factor('constructor', ['c'], [1])],
  ['without one Gaussian measurement', factor('Prior', ['c'], [1, 2])],
  ['whose variables do not fit the type', factor('PriorPoint2', ['c'], [1, 2])],
  ['whose variables do not fit the type', factor('LinearRelative', ['a', 'a'], [1])],
  ['whose information matrix is not positive semidefinite', factor('PriorPoint2', ['p'], [1, 2], [1, 2, 1])],
])('a factor %s is left out, with a warning', async (reason, odd) => {
  const others = [
    variable('c', 'Scalar'),
    variable('p', 'Point2'),
    variable('off', 'Scalar', [0], { solvable: 0 }),
  ];
  const { warnings, summary, node } = await solve([...SCALARS, ...others, odd]);
  expect(warnings).toEqual([`Left out 1 factor ${reason}: "${odd.id}".`]);
  expectClose([summary.final_chi2, node(odd.id).residual], [4, null]);
});

test.each([
  ['It needs a factor graph', [{ id: 'a' }]],
  ['There is no factor to solve. Left out 1', [variable('a', 'Scalar'), factor('Other', ['a'], [1])]],
  ['The estimate of "a" is not a Scalar', [variable('a', 'Scalar', [1, 2]), SCALARS[2]]],
  ['overflows', [variable('a', 'Scalar', [1e200]), SCALARS[2]]],
])('says: %s', async (message, items) => {
  await expect(solve(items)).rejects.toThrow(message);
});

test('running out of iterations is said', async () => {
  const { summary, warnings } = await solve(SCALARS, 'solve_factors iterations=1');
  expect(summary).toMatchObject({ iterations: 1, converged: false });
  expect(warnings[0]).toContain('had not settled');
});

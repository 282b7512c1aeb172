import { expect, test } from 'vitest';
import { allEccentricities, stretchedGraphs } from '@/test/naive-paths';
import { expectClose, openOperations } from '@/test/operations';
import { openThreads } from '@/test/threads';

const run = await openOperations(await openThreads(2));

test.each(stretchedGraphs)('equals Floyd–Warshall: %s', async (_, graph) => {
  const { column } = await run(graph, 'eccentricity', 'eccentricity length=w as=far');
  expect(column('eccentricity')).toEqual(allEccentricities(graph));
  expectClose(column('far'), allEccentricities(graph, { weighted: true }));
});

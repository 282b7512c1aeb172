import { expect, test } from 'vitest';
import { openEngine } from '@/test/engine';
import { planLayout } from './layouts/plan';

const engine = await openEngine();
const nodes = [...'abcd'].map((id, index) => ({ id, lat: 10 * index + 0.5, lon: 20 * index + 0.5 }));
const links = [...'bcd'].map((target, round) => ({ source: 'a', target, round }));

test.each([
  ['column=id values=a,b', 'geographic', 2],
  ['column=id values=a,b', 'force', 4],
  ['column=lat max=15', 'geographic', 4],
  ['column=round values=0 drop_isolated=true', 'geographic', 4],
])('after filter %s, a %s layout spans %i nodes', async (step, kind, count) => {
  const files = { 'places.json': JSON.stringify({ nodes, links }) };
  const { stored } = await engine.run({ files, steps: [`filter ${step}`, 'degree'] });
  expect(stored.count('nodes')).toBe(2);
  expect(planLayout(stored, { kind }).graphs[0].count('nodes')).toBe(count);
});

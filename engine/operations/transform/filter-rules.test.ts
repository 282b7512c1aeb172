import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMoment, readMoment } from '@/engine/core/moments';
import { numberBins, timeBins } from '@/engine/store/filters/bins';
import { readCategories } from '@/engine/store/filters/categories';
import { timeKindOf } from '@/engine/store/filters/time';
import { openEngine } from '@/test/engine';

const engine = await openEngine();
const people = JSON.stringify({
  directed: true,
  nodes: [
    { id: 'a', town: "O'Fallon", age: 20, score: 2 },
    { id: 'b', town: 'Paris, TX', age: 30, score: 0.5 },
    { id: 'c', town: 'paris', age: 40, score: 1 },
    { id: 'd' },
  ],
  links: [
    { source: 'a', target: 'b', w: 1 },
    { source: 'b', target: 'c', w: 5 },
  ],
});
const filtered = (step) => engine.run({ files: { 'people.json': people }, steps: [`filter ${step}`] });

test.each([
  ['column=age', 'abcd'],
  ['column=age min=30', 'bc'],
  ['column=age min=20 max=30', 'ab'],
  ['column=age max=20 missing=true', 'ad'],
  ['column=age max=20 invert=true', 'bcd'],
  ['column=town missing=true', 'd'],
  ['column=score values=2,0.5', 'ab'],
  [String.raw`column=town values="O'Fallon,Paris\, TX"`, 'ab'],
  ['column=town text=PARIS', 'bc'],
  ['column=town text=%', ''],
  [`column=town text="') OR true --"`, ''],
  ['column=town text=^paris$ regex=true', 'c'],
  ['column=id values=a,d nodes="age > 1"', 'a'],
  ['column=w min=2', 'abcd'],
  ['column=w min=2 drop_isolated=true', 'bc'],
  ['column=id values=a,b,d drop_isolated=true', 'ab'],
])('%s keeps %s', async (step, ids) => {
  expect((await filtered(step)).nodes.map(({ id }) => id).join('')).toBe(ids);
});

test.each([
  ['min=1', 'Name the column'],
  ['column=twon text=a', 'Did you mean "town"?'],
  ['column=town min=1', 'does not hold numbers'],
  ['column=age min=2 max=1', 'above its end'],
  ['column=age from=2003-02-30', 'is not a date'],
  ['column=age from=2004 to=2003', 'after its end'],
  ['column=town text=( regex=true', 'not a regular expression that Weft can use: missing )'],
])('refuses %s', async (step, message) => {
  await expect(filtered(step)).rejects.toThrow(message);
});

const listOf = (heading, cells) => ({
  'links.csv': `source,target,${heading}\n${cells.map((cell, row) => `a${row},b,${cell}\n`).join('')}`,
});
const edgesKept = async (files, step) => (await engine.run({ files, steps: [`filter ${step}`] })).graph.edges;

async function edgeColumn(files) {
  const { stored } = await engine.run({ files });
  return [stored, stored.columns.edges[0]];
}

test('a pattern that would make a backtracking matcher hang ends', async () => {
  const files = listOf('note', [`${'a'.repeat(5000)}!`, 'aaa']);
  expect(await edgesKept(files, 'column=note text=^(a+)+$ regex=true')).toBe(1);
});

const MAY = ['2004-04-30T23:59:59Z', '2004-05-01T00:00:00Z', '2004-05-31T23:59:59Z', '2004-06-01T00:00:00Z'];

test.each([
  ['seconds', MAY.map((time) => Date.parse(time) / 1000)],
  ['milliseconds', MAY.map(Date.parse)],
  ['ISO times', MAY],
  ['ISO times with offsets', ['2004-05-01T01:00:00+02:00', MAY[1], '2004-06-01T01:00:00+02:00']],
  ['ISO dates', MAY.map((time) => time.slice(0, 10))],
  ['ISO months', MAY.map((time) => time.slice(0, 7))],
])('finds all of May in %s, whatever the column is called', async (_, cells) => {
  const files = listOf('z', cells);
  expect(await timeKindOf(...(await edgeColumn(files)))).toBe('dates');
  expect(await edgesKept(files, 'column=z from=2004-05 to=2004-05')).toBe(2);
});

test.each([
  ['2004-05-31T23:30:00-02:00', 0],
  ['2004-06-01T01:30+0200', 1],
  ['2004-05-31T23:30Z', 1],
])('%s is placed in UTC', async (date, kept) => {
  expect(await edgesKept(listOf('sent', [date, '2003-01-01']), 'column=sent from=2004-05 to=2004-05')).toBe(
    kept,
  );
});

test.each([
  ['year', [1066, 1999], 'dates'],
  ['dist', [1900, 1999], undefined],
  ['timeStep', [1, 50], 'ticks'],
  ['travel_time', [1, 50], undefined],
  ['code', ['1234-56', '2004-13'], undefined],
])('%s holding %j is %s', async (name, cells, kind) => {
  expect(await timeKindOf(...(await edgeColumn(listOf(name, cells))))).toBe(kind);
});

test('an unnamed third column of Unix times is called time', async () => {
  const [, column] = await edgeColumn({ 'messages.txt': '1 2 1082040961\n3 4 1082155839\n' });
  expect(column.name).toBe('time');
});

const spread = (base, spans) =>
  fc.constantFrom(...spans).chain((span) =>
    fc.array(
      fc.nat(span).map((at) => base + at),
      { minLength: 1 },
    ),
  );

test.each([
  ['times', timeBins, 'from', 'to', spread(1e9, [40, 5000, 2e5, 1e7, 2e8, 1e9])],
  ['years', timeBins, 'from', 'to', spread(1500, [3, 500])],
  ['whole numbers', numberBins, 'min', 'max', spread(-7, [0, 5, 1000])],
])('a bar of %s counts what its bounds keep', async (_, binsOf, low, high, cells) => {
  const property = fc.asyncProperty(cells, async (values) => {
    const files = listOf('z', values);
    const bins = await binsOf(...(await edgeColumn(files)), 12);
    expect(bins.length).toBeLessThanOrEqual(13);
    expect(bins.reduce((total, { count }) => total + count, 0)).toBe(values.length);
    const { first, last, count } = bins.findLast((bin) => bin.count > 0);
    expect(await edgesKept(files, `column=z ${low}="${first}" ${high}="${last}"`)).toBe(count);
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
});

test('lists the commonest categories, and a rare one that is ticked', async () => {
  const names = [...Array.from({ length: 150 }, (_, index) => `k${100 + index}`), 'k200', ''];
  const column = await edgeColumn(listOf('kind', names));
  const all = await readCategories(...column, '', ['k249']);
  expect(all).toMatchObject({ matching: 150, missing: 1, listed: { length: 101 } });
  expect([all.listed[0], all.listed.at(-1).value]).toEqual([{ value: 'k200', count: 2 }, 'k249']);
  expect((await readCategories(...column, 'K24', [])).matching).toBe(10);
});

test('moving a range again and again leaves no tables behind', async () => {
  const { sources } = engine.recipeFor({ files: listOf('z', [1, 2, 3, 4, 5, 6, 7, 8]) });
  const counts = new Set();
  for (let min = 2; min < 8; min++) {
    const steps = [`filter column=z min=${min} drop_isolated=true`, 'pagerank'];
    await engine.runner.run({ ...engine.recipeFor({ steps }), sources });
    counts.add((await engine.database.rows('SHOW TABLES')).length);
  }
  expect(counts.size).toBe(1);
});

test('a date stands for the whole of its last unit', () => {
  expect(readMoment('2004-02')).toMatchObject({ start: Date.UTC(2004, 1), end: Date.UTC(2004, 2) });
  expect(formatMoment('2004-05-01T13:30')).toBe('1 May 2004, 13:30');
});

import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { baselineText, parseBaseline } from './baseline';
import { compareBaselines } from './compare';
import { htmlReport } from './html';
import { junitReport } from './junit';
import { comparePixels, decodePicture, encodePicture, inkOf } from './pixels';
import { toBaseline } from './record';
import { detailLines } from './result';

const FROZEN = 'test/fixtures/v1/check/kite.baseline';
const frozen = () => parseBaseline(readFileSync(`${FROZEN}.json`, 'utf8'), 'kite');
const TIGHT = { tolerance: 1e-6, absoluteTolerance: 1e-12, positionTolerance: 0.5, colorTolerance: 0 };

const linesOf = (expected, found, tolerances = {}) =>
  detailLines({ differences: compareBaselines(expected, found, { ...TIGHT, ...tolerances }) });

function after(change, tolerances) {
  const found = frozen();
  change(found);
  return linesOf(frozen(), found, tolerances);
}

const set = ({ columns, rows }, row, column, value) => rows[row].splice(columns.indexOf(column), 1, value);

test('the frozen version 1 baseline reads, and holds the kite’s clustering', () => {
  const { columns, rows } = frozen().nodes;
  expect(rows.map((row) => row[columns.indexOf('local_clustering')])).toEqual([1, 1, 0.3333333333, 0]);
  expect(parseBaseline(baselineText(frozen()), 'kite')).toEqual(frozen());
});

test.each([
  [
    (found) => set(found.nodes, 0, 'local_clustering', 1.001),
    { tolerance: 0.01 },
    [
      'Step 1 (local_clustering): column "local_clustering" differs in 1 of 4 nodes',
      '  "a": expected 1, found 1.001',
    ],
  ],
  [
    (found) => Object.assign(found.steps[0].summary, { average: 0.6, later: 1 }),
    { absoluteTolerance: 0.02 },
    ['Step 1 (local_clustering), summary: 1 figure differs', '  average: expected 0.5833333333, found 0.6'],
  ],
  [
    (found) => set(found.picture.nodes, 3, 'color', '#30648e'),
    { colorTolerance: 1 },
    ['Picture: column "color" differs in 1 of 4 nodes', '  "d": expected "#30638e", found "#30648e"'],
  ],
  [
    (found) => set(found.picture.nodes, 3, 'x', 391),
    { positionTolerance: 1 },
    ['Picture: column "x" differs in 1 of 4 nodes', '  "d": expected 390, found 391'],
  ],
])('a change is named, unless its tolerance allows it (%#)', (change, looser, lines) => {
  expect(after(change)).toEqual(lines);
  expect(after(change, looser)).toEqual([]);
});

test.each([
  [(found) => found.nodes.rows.pop(), 'Graph: 1 node is missing'],
  [(found) => found.edges.rows.push(['a', 'b']), '  "a" → "b" (2)'],
  [(found) => found.nodes.columns.splice(-1, 1, 'other'), 'Step 2 (degree): column "degree" is missing'],
  [(found) => set(found.nodes, 3, 'local_clustering', null), '  "d": expected 0, found no value'],
  [(found) => found.steps.pop(), 'Step 2 (degree): it is in the baseline, but did not run'],
  [(found) => set(found.picture.nodes, 0, 'label', 'Eve'), '  "a": expected "Ada", found "Eve"'],
  [(found) => found.picture.edges.rows.pop(), 'Picture: 1 edge is missing'],
  [(found) => found.picture.legend.rows.pop(), 'Legend: 1 line is missing'],
])('no tolerance hides a change of kind (%#)', (change, line) => {
  expect(after(change, { tolerance: 1, absoluteTolerance: 1e9 })).toContain(line);
});

test('the order of nodes and edges does not matter', () => {
  expect(after((found) => [found.nodes.rows.reverse(), found.picture.edges.rows.reverse()])).toEqual([]);
});

function recorded({ ms = 1, length = 2, lastTarget = 'z' }) {
  const step = { op: 'path_queries', ms, summary: {}, table: [{ length, ms }] };
  const report = { graph: frozen().graph, steps: [step] };
  const edges = Array.from({ length: 1001 }, (_, i) => ({ source: `${i}`, target: i ? 'a' : lastTarget }));
  const scene = { layout: null, edgeBudget: 0, legend: {}, nodes: [], edges: [] };
  return toBaseline({ report, written: [{ number: 1, columns: [] }] }, { nodes: [], edges }, scene);
}

test('timings are not recorded, but tables and long lists of edges are', () => {
  expect(baselineText(recorded({ ms: 99 }))).toBe(baselineText(recorded({})));
  expect(linesOf(recorded({}), recorded({ length: 3, lastTarget: 'y' }))).toEqual([
    'Graph: the edges differ (1,001 expected, 1,001 found), and are too many to list',
    'Step 1 (path_queries), table: column "length" differs in 1 of 1 row',
    '  row 1: expected 2, found 3',
  ]);
});

test('a blank canvas differs wholly, however sparse the picture', () => {
  const pixels = decodePicture(readFileSync(`${FROZEN}.png`));
  const blank = Buffer.alloc(pixels.length, pixels.subarray(0, 4));
  expect(inkOf(pixels)).toBeLessThan(0.02 * (pixels.length / 4));
  expect(inkOf(blank)).toBe(0);
  expect(comparePixels(pixels, blank).share).toBe(1);
  expect(comparePixels(pixels, decodePicture(encodePicture(pixels))).share).toBe(0);
});

test('users’ text stays text in both reports', () => {
  const text = '"><script>alert(1)</script>]]>&';
  const differences = [{ where: text, what: text, changes: [{ name: text, expected: text, found: [text] }] }];
  const results = [
    { name: text, status: 'differs', seconds: 1, differences },
    { name: '\u0001\ud800', status: 'broken', seconds: 1, differences: [], error: text },
  ];
  const tags = [];
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => tags.push(tag));
  parser.write(junitReport(results)).close();
  expect(tags.map(({ name }) => name).join(' ')).toBe('testsuites testsuite testcase failure testcase error');
  expect([tags[2].attributes.name, tags[5].attributes.message]).toEqual([text, text]);
  expect(htmlReport(results)).not.toContain('<script');
});

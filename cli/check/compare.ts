import { countOf } from '@/engine/core/words';
import type { Side } from '@/engine/store/columns';
import type { Row } from '@/engine/store/database';
import type { Baseline, RecordedStep } from './baseline';
import { type Gap, pictureGap, valueGap } from './closeness';
import { compareTables } from './compare-tables';
import type { Tolerances } from './flags';
import type { Difference } from './result';

const NO_TABLE = { columns: [], rows: [] };
const ROWS = { nodes: { noun: 'node', keys: 1 }, edges: { noun: 'edge', keys: 2 } };

const exactly: Gap = (expected, found) => Number(expected !== found);
const nameOf = ({ number, op }: RecordedStep) => `Step ${number} (${op})`;

/** A figure that only a later Weft reports is no difference. */
function compareFigures(where: string, expected: Row, found: Row, gap: Gap): Difference[] {
  const changes = Object.entries(expected)
    .map(([name, value]) => ({
      name,
      expected: value,
      found: Object.hasOwn(found, name) ? found[name] : null,
    }))
    .filter((change) => gap(change.expected, change.found) > 0);
  if (changes.length === 0) return [];
  return [{ where, what: countOf(changes.length, 'figure differs', 'figures differ'), changes }];
}

function compareSteps(expected: RecordedStep[], found: RecordedStep[], gap: Gap): Difference[] {
  const [before, after] = [expected, found].map(
    (steps) => new Map(steps.map((step) => [nameOf(step), step])),
  );
  const added = [...after.keys()].filter((name) => !before.has(name));
  const changed = [...before].flatMap(([name, step]) => {
    const other = after.get(name);
    if (!other) return { where: name, what: 'it is in the baseline, but did not run' };
    const rules = { noun: 'row', keys: 0, where: () => `${name}, table`, gap: () => gap };
    return [
      ...compareFigures(`${name}, summary`, step.summary, other.summary, gap),
      ...compareTables(step.table ?? NO_TABLE, other.table ?? NO_TABLE, rules),
    ];
  });
  return [...changed, ...added.map((where) => ({ where, what: 'it ran, but is not in the baseline' }))];
}

function compareColumns(side: Side, expected: Baseline, found: Baseline, gap: Gap): Difference[] {
  const steps = [...expected.steps, ...found.steps];
  function where(column?: string): string {
    const writer = steps.findLast(({ wrote }) => column !== undefined && wrote[side].includes(column));
    return writer ? nameOf(writer) : 'Graph';
  }
  return compareTables(expected[side], found[side], { ...ROWS[side], where, gap: () => gap });
}

function comparePictures(expected: Baseline['picture'], found: Baseline['picture'], tolerances: Tolerances) {
  const settings = ({ layout, edgeBudget }: typeof found) => ({ layout, 'edge budget': edgeBudget });
  const gap = (column: string) => pictureGap(column, tolerances);
  const where = () => 'Picture';
  return [
    ...compareFigures('Picture', settings(expected), settings(found), exactly),
    ...compareTables(expected.nodes, found.nodes, { ...ROWS.nodes, where, gap }),
    ...compareTables(expected.edges, found.edges, { ...ROWS.edges, where, gap }),
    ...compareTables(expected.legend, found.legend, { noun: 'line', keys: 1, where: () => 'Legend', gap }),
  ];
}

/** Causes come before their effects: the graph, then the steps, then the picture. */
export function compareBaselines(expected: Baseline, found: Baseline, tolerances: Tolerances): Difference[] {
  const gap = valueGap(tolerances);
  return [
    ...compareFigures('Graph', expected.graph, found.graph, exactly),
    ...compareColumns('nodes', expected, found, gap),
    ...compareColumns('edges', expected, found, gap),
    ...compareSteps(expected.steps, found.steps, gap),
    ...comparePictures(expected.picture, found.picture, tolerances),
  ];
}

/** Turns what the page gave into a baseline, leaving out whatever differs from run to run. */
import { createHash } from 'node:crypto';
import type { Replay } from '@/cli/browser/app-page';
import type { DrawnScene } from '@/engine/recipe/automation';
import { KEY_NAMES, type Side } from '@/engine/store/columns';
import type { Row, Value } from '@/engine/store/database';
import { BASELINE_VERSION, type Baseline, type Digest, type RecordedStep, type Table } from './baseline';
import { legendTable } from './legend';

const DIGITS = 10;
const MOST_LISTED_EDGES = 1000;
/** The column of a step's table that holds a timing. */
const TIMINGS = new Map([
  ['path_queries', 'ms'],
  ['route_queries', 'ms_per_query'],
]);

/** The last digits of a float are noise, which would fill a diff. */
function steady(value: Value): Value {
  if (Array.isArray(value)) return value.map(steady);
  return typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(DIGITS)) : value;
}

const toTenths = (value: Value) => (typeof value === 'number' ? Math.round(value * 10) / 10 : value);

function tableOf(rows: Row[], keys: readonly string[], leftOut?: string): Table {
  const columns = [...new Set([...keys, ...Object.keys(rows[0] ?? {})])].filter((name) => name !== leftOut);
  return { columns, rows: rows.map((row) => columns.map((name) => steady(row[name] ?? null))) };
}

/** Of the first `width` columns, whatever the order of the rows. */
function digestIfLong(table: Table, width = table.columns.length): Table | Digest {
  if (table.rows.length <= MOST_LISTED_EDGES) return table;
  const hash = createHash('sha256');
  for (const line of table.rows.map((row) => JSON.stringify(row.slice(0, width))).sort()) hash.update(line);
  return { columns: table.columns.slice(0, width), count: table.rows.length, sha256: hash.digest('hex') };
}

function stepsOf({ report, written }: Replay): RecordedStep[] {
  return report.steps.map(({ op, summary, table }, index) => {
    const { number, columns } = written[index];
    const namesOn = (side: Side) => columns.filter(({ on }) => on === side).map(({ name }) => name);
    return {
      number,
      op,
      wrote: { nodes: namesOn('nodes'), edges: namesOn('edges') },
      summary: Object.fromEntries(Object.entries(summary).map(([name, value]) => [name, steady(value)])),
      table: table && tableOf(table, [], TIMINGS.get(op)),
    };
  });
}

function pictureOf({ layout, edgeBudget, legend, nodes, edges }: DrawnScene): Baseline['picture'] {
  const drawn = (columns: string[], rows: Value[][]) => ({
    columns,
    rows: rows.map((row) => row.map(toTenths)),
  });
  const { columns, rows } = legendTable(legend);
  return {
    layout,
    edgeBudget,
    legend: { columns, rows: rows.map((row) => row.map(steady)) },
    nodes: drawn(['id', 'x', 'y', 'size', 'color', 'label'], nodes),
    edges: digestIfLong(drawn(['source', 'target', 'size', 'color'], edges), KEY_NAMES.edges.length),
  };
}

export function toBaseline(replay: Replay, rows: Record<Side, Row[]>, scene: DrawnScene): Baseline {
  const steps = stepsOf(replay);
  const edges = tableOf(rows.edges, KEY_NAMES.edges);
  // A step's values are always listed, since a digest can neither allow a tolerance nor name an edge.
  const hasEdgeResults = steps.some(({ wrote }) => wrote.edges.length > 0);
  return {
    version: BASELINE_VERSION,
    graph: replay.report.graph,
    steps,
    nodes: tableOf(rows.nodes, KEY_NAMES.nodes),
    edges: hasEdgeResults ? edges : digestIfLong(edges),
    picture: pictureOf(scene),
  };
}

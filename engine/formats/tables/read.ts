import type { Job } from '@/engine/core/job';
import { quoted } from '@/engine/core/words';
import type { Sink } from '@/engine/formats/sink';
import { fieldAt, type Staged, StagingTable } from '@/engine/store/staging';
import type { Remarks } from '@/engine/store/typing';
import { readAdjacency } from './adjacency';
import { describeColumn } from './columns';
import { hasDictionaries, readDictionaries } from './dictionaries';
import { likelyMisreading } from './doubts';
import { readMatrix } from './matrix';
import { findEnds } from './names';
import { Screen } from './screen';
import type { RowScreen, Table, TablePlan } from './table';

async function stageRows(table: Table, into: StagingTable, screen: RowScreen, job: Job): Promise<undefined> {
  for await (const batch of table.rows(job)) {
    const rows = batch.filter(({ line, cells }) =>
      screen.admits({
        line,
        width: cells.length,
        isEmpty: (column) => !cells[column],
        holds: (column, text) => cells[column] === text,
      }),
    );
    await into.append(
      Array.from({ length: screen.width }, (_, column) => rows.map(({ cells }) => cells[column] || null)),
    );
    if (screen.isDone) return;
  }
}

const nameColumn = ({ header }: Table, column: number) =>
  header?.[column] ? quoted(header[column]) : `column ${column + 1}`;

/** A note on which columns are the keys, unless the header leaves no doubt. */
export function describePlan(table: Table, { role, keys }: TablePlan): string[] {
  const { file, header } = table;
  if (role === 'edges' && String(findEnds(header ?? [])) === String(keys)) return [];
  const [first, second] = keys.map((key) => nameColumn(table, key));
  const what = role === 'nodes' ? `nodes, with ids in ${first}` : `edges from ${first} to ${second}`;
  return [`${file.name} was read as ${what}${header ? '' : ', without a header'}.`];
}

export function remarkOnTitle({ file, header, titleLines }: Table, remarks: Remarks): void {
  if (titleLines.length === 0) return;
  // Above a header it is surely a title. Above bare data it might have been meant as a row.
  const lines = `${titleLines.length === 1 ? 'line' : 'lines'} ${titleLines.join(', ')}`;
  (header ? remarks.notes : remarks.warnings).push(
    `${file.name}: skipped the title above the table (${lines}).`,
  );
}

/** Puts a table's rows into the sink as the plan says. */
export async function readTable(table: Table, plan: TablePlan, sink: Sink, job: Job): Promise<void> {
  const { file } = table;
  if (table.warning) sink.warnings.push(table.warning);
  remarkOnTitle(table, sink);
  if (plan.role === 'matrix') return readMatrix(table, sink, job);
  if (plan.role === 'adjacency') return readAdjacency(table, sink, job);
  if (plan.role === 'edges' && hasDictionaries(table)) return readDictionaries(table, plan, sink, job);

  sink.notes.push(...describePlan(table, plan));
  const doubt = !sink.twoMode && likelyMisreading(table, plan);
  if (doubt) sink.warnings.push(doubt);
  const staged = await stageTable(table, plan, sink, job);
  if (plan.weightColumn !== undefined)
    sink.notes.push(`The weights are ${nameColumn(table, plan.weightColumn)}.`);
  if (staged.attributes.some(({ nameIfNumeric }) => nameIfNumeric === 'time')) {
    sink.notes.push(`Column 3 of ${file.name} looks like times, so it is called time.`);
  }
  sink.addStaged(plan.role, staged);
}

/** Puts the rows that have the plan's keys into the database, as text. */
export async function stageTable(table: Table, plan: TablePlan, sink: Sink, job: Job): Promise<Staged> {
  const staging = new StagingTable(sink.store);
  const screen = new Screen(table, plan, sink.limit);
  await staging.widen(screen.width);
  const hasDirections = plan.directionColumn !== undefined && table.directed === undefined;
  // Other files, two modes and mixed directions all need the ends as text.
  const standsAlone = plan.role === 'edges' && sink.hasOneTableOnly && !sink.twoMode && !hasDirections;
  const numbered = await (table.stage
    ? table.stage(staging, screen, sink, job, standsAlone ? plan.keys : undefined)
    : stageRows(table, staging, screen, job));
  sink.warnings.push(...screen.warnings());
  if (screen.admitted === 0 && !screen.isDone)
    sink.warnings.push(`${table.file.name} lists no ${plan.role}.`);

  const columns = Array.from({ length: screen.width }, (_, column) => column);
  return {
    table: staging.name,
    keys: plan.keys.map(fieldAt),
    keyHeadings: table.header && plan.keys.map((key) => table.header?.[key] ?? ''),
    attributes: columns
      .filter((column) => !plan.keys.includes(column))
      .map((column) => ({
        ...describeColumn(table, plan, column),
        field: fieldAt(column),
        isFromTable: true,
      })),
    numbered,
    directed: table.directed,
    directionField: hasDirections ? fieldAt(plan.directionColumn as number) : undefined,
  };
}

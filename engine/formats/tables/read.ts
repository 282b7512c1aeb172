import type { Job } from '@/engine/core/job';
import { quoted } from '@/engine/core/words';
import type { Sink } from '@/engine/formats/sink';
import { isNumberText } from '@/engine/formats/values';
import { type AttributeInfo, fieldAt, StagingTable } from '@/engine/store/staging';
import { readMatrix } from './matrix';
import { describeHeading, findEnds } from './names';
import { Screen } from './screen';
import type { RowScreen, Table, TablePlan } from './table';

function describeColumn(table: Table, { role }: TablePlan, column: number): AttributeInfo {
  const { header, sample, commaGroupsDigits } = table;
  if (header?.[column])
    return { type: table.types?.[column], ...describeHeading(header[column]), commaGroupsDigits };
  const holdsNames = sample.some(({ cells }) => cells[1] && !isNumberText(cells[1]));
  if (role === 'nodes' && column === 1 && !header && holdsNames) return { name: 'label', type: 'text' };
  const isWeight = role === 'edges' && column === 2 && !header?.some((name) => /^weight$/i.test(name));
  return { name: `column_${column + 1}`, nameIfNumeric: isWeight ? 'weight' : undefined, commaGroupsDigits };
}

async function stageRows(table: Table, into: StagingTable, screen: RowScreen, job: Job): Promise<void> {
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
  }
}

function describePlan({ file, header }: Table, { role, keys }: TablePlan): string {
  const [first, second] = keys.map((key) => (header?.[key] ? quoted(header[key]) : `column ${key + 1}`));
  const what = role === 'nodes' ? `nodes, with ids in ${first}` : `edges from ${first} to ${second}`;
  return `${file.name} was read as ${what}${header ? '' : ', without a header'}.`;
}

/** Puts a table's rows into the sink as the plan says. */
export async function readTable(table: Table, plan: TablePlan, sink: Sink, job: Job): Promise<void> {
  const { file, header, titleLines } = table;
  if (titleLines.length > 0) {
    // Above a header it is surely a title. Above bare data it might have been meant as a row.
    const lines = `${titleLines.length === 1 ? 'line' : 'lines'} ${titleLines.join(', ')}`;
    (header ? sink.notes : sink.warnings).push(`${file.name}: skipped the title above the table (${lines}).`);
  }
  if (plan.role === 'matrix') return readMatrix(table, sink, job);

  const staging = new StagingTable(sink.store);
  const screen = new Screen(table, plan);
  await staging.widen(screen.width);
  await (table.stage ? table.stage(staging, screen, sink, job) : stageRows(table, staging, screen, job));
  if (plan.role === 'nodes' || !findEnds(header ?? [])) sink.notes.push(describePlan(table, plan));
  sink.warnings.push(...screen.warnings());
  if (screen.admitted === 0) sink.warnings.push(`${file.name} lists no ${plan.role}.`);

  const columns = Array.from({ length: screen.width }, (_, column) => column);
  const hasDirections = plan.directionColumn !== undefined && table.directed === undefined;
  sink.addStaged(plan.role, {
    table: staging.name,
    keys: plan.keys.map(fieldAt),
    attributes: columns
      .filter((column) => !plan.keys.includes(column))
      .map((column) => ({ ...describeColumn(table, plan, column), field: fieldAt(column) })),
    directed: table.directed,
    directionField: hasDirections ? fieldAt(plan.directionColumn as number) : undefined,
  });
}

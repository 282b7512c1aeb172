/** Turns samples into the plan that `cluster/weft_cluster/reading/plan.py` describes. */
import { InputError } from '@/engine/core/errors';
import { widthOf } from '@/engine/formats/tables/choices';
import { describeColumn } from '@/engine/formats/tables/columns';
import { hasDictionaries } from '@/engine/formats/tables/dictionaries';
import { likelyMisreading } from '@/engine/formats/tables/doubts';
import { planTables } from '@/engine/formats/tables/plan';
import { describePlan, remarkOnTitle } from '@/engine/formats/tables/read';
import type { TablePlan } from '@/engine/formats/tables/table';
import { MISSING, type Remarks, spellingsFor } from '@/engine/store/typing';
import type { Sampled } from './samples';

function unreadableKind(table: Sampled, { role }: TablePlan): string | undefined {
  if (role === 'matrix') return 'an adjacency matrix';
  if (role === 'adjacency') return 'an adjacency list';
  if (table.file.options.twoMode ?? table.twoMode) return 'a two-mode graph';
  return role === 'edges' && hasDictionaries(table) ? 'a list with dictionaries of attributes' : undefined;
}

function columnPlan(table: Sampled, plan: TablePlan, column: number) {
  const info = describeColumn(table, plan, column);
  const spellings = spellingsFor(info).map(({ type, pattern, ignored, remark }) => ({
    type,
    pattern,
    ignored,
    remark,
  }));
  return { name: info.name, nameIfNumeric: info.nameIfNumeric, declared: info.type, spellings };
}

function tablePlan(table: Sampled, plan: TablePlan) {
  const { file, pattern, text, header, directed } = table;
  const kind = unreadableKind(table, plan);
  if (kind) {
    throw new InputError(
      `${file.name} is ${kind}, which Spark does not read. Convert it with --out edges.parquet.`,
    );
  }
  // A third column may be the weights, even if the first rows have none.
  const length = Math.max(widthOf(table), 3) + 1;
  const columns = Array.from({ length }, (_, column) => columnPlan(table, plan, column));
  const directionColumn = directed === undefined ? plan.directionColumn : undefined;
  return {
    name: file.name,
    pattern,
    side: plan.role,
    text,
    header,
    keys: plan.keys,
    columns,
    directed,
    directionColumn,
  };
}

export function planReading(tables: Sampled[], remarks: Remarks): object {
  const plans = planTables(tables, false);
  const stated = (name: 'directed' | 'limit') =>
    tables.map(({ file }) => file.options[name]).find((value) => value !== undefined);
  for (const [index, table] of tables.entries()) {
    remarkOnTitle(table, remarks);
    remarks.notes.push(...describePlan(table, plans[index]));
    const doubt = likelyMisreading(table, plans[index]);
    remarks.warnings.push(...(doubt ? [doubt] : []), ...table.file.warnings());
  }
  const reading = {
    tables: tables.map((table, index) => tablePlan(table, plans[index])),
    directed: stated('directed'),
    limit: stated('limit'),
    missing: MISSING,
  };
  // Every key is there for the driver, with null for what is not known.
  return JSON.parse(JSON.stringify(reading, (_, value) => value ?? null));
}

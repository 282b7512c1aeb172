import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber } from '@/engine/core/words';
import { SourceFile } from '@/engine/formats/source-file';
import type { StepContext } from '@/engine/operations/context';
import type { Row } from '@/engine/store/database';
import { FUSE_TABLES, type FuseTable, parseFuseTable } from './fuse-tables';
import { studyKernel } from './kernel';
import type { Grid } from './model';
import type { Settings } from './parameters';
import { readGrid } from './read-grid';
import { blank, type JointResult } from './study/result';
import type { Verdict } from './verdicts';

type Results = Map<number, JointResult>;

const UNTRACED: Verdict = 'Not traced';

async function fuseTableOf(context: StepContext, { fuse_table, fuse_file }: Settings): Promise<FuseTable> {
  if (fuse_file === undefined) return FUSE_TABLES[fuse_table];
  const file = await SourceFile.open(context.file(fuse_file));
  const { text, isWhole } = await file.sample(context.job);
  if (!isWhole || file.isBinary)
    throw new InputError(`The fuse table ${file.name} must be a short text file.`);
  return parseFuseTable(file.name, text);
}

/** A row per terminal, those with figures first. */
function rowsOf({ items, terminals }: Grid, results: Results, listsUntraced: boolean): Row[] {
  const [anyResult] = results.values();
  const untraced = { ...blank(anyResult), verdict: UNTRACED, messages: [] };
  const listed = terminals.filter(({ joint }) => results.has(joint));
  const rest = listsUntraced ? terminals.filter(({ joint }) => !results.has(joint)) : [];
  return [...listed, ...rest].map(({ equipment, joint, terminal }) => ({
    equipment: items[equipment].id,
    terminal: terminal ?? null,
    ...(results.get(joint) ?? untraced),
    node: items[joint].id,
    substation: items[equipment].substation ?? null,
  }));
}

/** Equipment takes the result of its downstream end, so that a fuse shows its own verdict. */
function resultsByItem({ items, terminals }: Grid, results: Results, parents: Int32Array) {
  const byItem = items.map((_, item) => results.get(item));
  for (const { equipment, joint, connected } of terminals) {
    if (parents[equipment] < 0 || connected === false) continue;
    if (!byItem[equipment] || parents[equipment] !== joint)
      byItem[equipment] = results.get(joint) ?? byItem[equipment];
  }
  return byItem;
}

function summarize(table: Row[]) {
  const count = (verdict: Verdict) => table.filter((row) => row.verdict === verdict).length;
  const extreme = (name: string, pick: typeof Math.min) => {
    const values = table.flatMap((row) => (row[name] as number | null) ?? []);
    return values.length > 0 ? values.reduce((a, b) => pick(a, b)) : null;
  };
  return {
    terminals: table.length - count(UNTRACED),
    fuse_ok: count('Fuse OK'),
    fuse_too_large: count('Fuse too large'),
    fuse_unrated: count('Fuse unrated'),
    no_fuse: count('No fuse'),
    invalid: count('Invalid'),
    ik_min: extreme('high_ik', Math.min),
    ik_max: extreme('low_ik3pol', Math.max),
  };
}

function findingOf(summary: ReturnType<typeof summarize>): string {
  const counts = [
    [summary.fuse_ok, 'rightly fused'],
    [summary.fuse_too_large, 'behind too large a fuse'],
    [summary.fuse_unrated, 'behind an unrated fuse'],
    [summary.no_fuse, 'without a fuse'],
    [summary.invalid, 'behind invalid equipment'],
  ] as const;
  const parts = counts
    .filter(([count]) => count > 0)
    .map(([count, words]) => `${formatNumber(count)} ${words}`);
  return `${countOf(summary.terminals, 'terminal')}: ${parts.join(', ')}`;
}

export async function runStudy(context: StepContext, settings: Settings) {
  const grid = await readGrid(context);
  const chosen =
    settings.transformers && (await Promise.all(settings.transformers.map((id) => context.node(id))));
  const input = { grid, chosen, settings, table: await fuseTableOf(context, settings) };
  const { results, parents, skipped, areaCount, tree } = await context.compute.solo(studyKernel, input);
  if (results.size === 0)
    throw new InputError('No transformer has a connected secondary for a study to start at.');

  if (skipped.length > 0)
    context.warn(`Left out ${countOf(skipped.length, 'transformer')}, such as ${skipped[0]}.`);
  const messages = [...new Set([...results.values()].flatMap((result) => result.messages))].sort();
  for (const message of messages.slice(0, settings.messagemax)) context.warn(`${message}.`);

  const table = rowsOf(grid, results, !chosen);
  const summary = summarize(table);
  const byItem = resultsByItem(grid, results, parents);
  const figure = (name: string) =>
    Float64Array.from(byItem, (result) => Number(result?.[name] ?? Number.NaN));
  return {
    finding: findingOf(summary),
    summary: { areas: areaCount, ...summary },
    table,
    columns: {
      verdict: byItem.map((result) => result?.verdict ?? UNTRACED),
      ik_min: figure('high_ik'),
      ik_max: figure('low_ik3pol'),
      messages: byItem.map((result) => result?.messages.join('; ') || null),
      feeder_x: tree.x,
      feeder_y: tree.y,
    },
  };
}

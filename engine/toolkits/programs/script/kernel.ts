import type { Team } from '@/engine/parallel/kernel';
import type { Side } from '@/engine/store/columns';
import type { Value } from '@/engine/store/database';
import type { Limits } from '@/engine/toolkits/programs/sandbox/limits';
import { Sandbox } from '@/engine/toolkits/programs/sandbox/sandbox';
import { type ScriptColumn, toColumn } from './column';
import { PRELUDE } from './prelude';

export type ScriptGraph = {
  directed: boolean;
  ids: string[];
  sources: Int32Array;
  targets: Int32Array;
  /** Every column's name, and the values of those that the script is likely to read. */
  columns: Record<Side, { name: string; values?: Value[] }[]>;
};

export interface ScriptInput extends Limits {
  source: string;
  seed: number;
  graph: ScriptGraph;
}

/** Gives nothing if the script asked for a column whose values were not sent. */
export async function runScript(
  { graph, ...options }: ScriptInput,
  team: Team,
): Promise<{ column: ScriptColumn; printed: string[] } | undefined> {
  const sandbox = await Sandbox.open({ ...options, prelude: PRELUDE, poll: () => team.progress(0) });
  const { values, needsAllColumns } = sandbox.call('run', graph);
  return needsAllColumns ? undefined : { column: toColumn(values, graph.ids), printed: sandbox.printed() };
}

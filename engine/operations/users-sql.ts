import type { Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { evaluateCondition } from '@/engine/store/sql/evaluate';
import { volatilityWarning } from '@/engine/store/sql/text';
import type { StepContext } from './context';

/** The graph to run users' SQL on, with a warning if that SQL is not repeatable. */
export function graphForSql(context: StepContext, sql: string): Graph {
  const warning = volatilityWarning(sql);
  if (warning && !context.warnings.includes(warning)) context.warn(warning);
  return context.wholeGraph();
}

/** 1 for each node or edge that meets a SQL condition. */
export function rowsMeeting(context: StepContext, side: Side, condition: string): Promise<Uint8Array> {
  return evaluateCondition(graphForSql(context, condition), side, condition, context.job.signal);
}

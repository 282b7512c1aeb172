import { InputError } from '@/engine/core/errors';
import { countOf, formatPercent, freeName } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import type { Row } from '@/engine/store/database';
import { isMissing, toColumn } from './column';
import { launch } from './launch';
import { programParameters } from './parameters';
import type { SuperstepCounts } from './trace-types';
import { trafficOf } from './traffic';

const USUAL_CHANNELS = {
  number: 'shade',
  integer: 'shade',
  text: 'color',
  boolean: 'highlight',
  list: undefined,
} as const;

function rowOf({ superstep, active, local, remote, aggregated }: SuperstepCounts): Row {
  const row: Row = { superstep, active, local_messages: local, remote_messages: remote };
  for (const [name, total] of Object.entries(aggregated)) {
    const cell = typeof total === 'object' ? JSON.stringify(total) : total;
    row[freeName(name, Object.keys(row))] = isMissing(total) ? null : cell;
  }
  return row;
}

export const program = defineOperation({
  id: 'program',
  title: 'Vertex program',
  sentence: 'Your own algorithm, in which each node computes and sends messages to others, round by round.',
  category: 'transform',
  keywords: [
    'pregel',
    'graphlab',
    'gather apply scatter',
    'think like a vertex',
    'custom',
    'javascript',
    'code',
  ],
  parameters: programParameters,
  outputs: { program: { title: 'Program result' } },
  table: 'rows',
  reference: {
    formula:
      "Each vertex's value when the program ends; an infinite value is missing. In each superstep, `compute` runs on the vertices that are awake or have messages. The table has a row per superstep, with its aggregators. The summary gives `supersteps`, `messages` before any combiner, `local_messages` and `remote_messages` by `parts`, `edge_changes`, and the `ending`: halted, stopped or limit.",
    cost: 'A sandboxed interpreter on each thread. A superstep takes time in proportion to its active vertices and messages.',
    paper:
      'Malewicz, Austern, Bik, Dehnert, Horn, Leiser and Czajkowski (2010). Pregel: a system for large-scale graph processing. SIGMOD.',
  },
  async run(context, parameters) {
    const { failure, ending = 'limit', history, values = [], ...outcome } = await launch(context, parameters);
    if (failure) throw new InputError(failure.message);
    const supersteps = countOf(history.length, 'superstep');
    if (ending === 'limit') {
      context.warn(
        `The program was still running after ${supersteps}, so its values may not be final. Raise the limit.`,
      );
    }
    for (const line of outcome.printed) context.warn(`Printed: ${line}`);

    const { messages, local, remote } = trafficOf(history);
    const crossing = messages > 0 ? `, ${formatPercent(remote / messages)} of them between parts` : '';
    const column = toColumn(values);
    return {
      columns: { program: column.values },
      outputs: { program: { type: column.type, show: outcome.show ?? USUAL_CHANNELS[column.type] } },
      table: history.map(rowOf),
      summary: {
        supersteps: history.length,
        messages,
        local_messages: local,
        remote_messages: remote,
        parts: outcome.parts,
        edge_changes: outcome.edgeChanges,
        ending,
      },
      finding: `${supersteps} and ${countOf(messages, 'message')}${crossing}`,
    };
  },
});

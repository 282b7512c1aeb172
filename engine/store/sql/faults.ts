import { InputError } from '@/engine/core/errors';
import { quoted, suggestion } from '@/engine/core/words';
import type { Side } from '@/engine/store/columns';
import type { Graph } from '@/engine/store/graph';
import { cellNames } from '@/engine/store/rows';

const NOT_THE_USERS_FAULT = /^(Error: )?(Out of Memory|INTERNAL|FATAL|INTERRUPT) Error/i;
const MISSING_COLUMN = /Referenced column "?(.*?)"? (?:was )?not found|does not have a column named "(.*?)"/;
const MAX_LENGTH = 300;

function missingColumn(graph: Graph, name: string, side?: Side): string {
  const sides: Side[] = side ? [side] : ['nodes', 'edges'];
  const names = sides.flatMap((one) => cellNames(graph, one));
  const hint = suggestion(
    name,
    names.filter((other) => other !== name),
  );
  const choices = sides.map((one) => `the ${one} have ${cellNames(graph, one).slice(0, 12).join(', ')}`);
  const help = hint || ` Text goes in 'single quotes', and ${choices.join('; ')}.`;
  return `The SQL finds no column ${quoted(name)}.${help}`;
}

function sentenceFor(message: string, graph?: Graph, side?: Side): string {
  const line = message.split('\n')[0].replace(/^(Error: )?[\w ]+ Error: /, '');
  const column = MISSING_COLUMN.exec(line);
  if (column && graph) return missingColumn(graph, column[1] ?? column[2], side);
  const table = /(?:Table with name|Referenced table) "?(.*?)"? (?:does not exist|not found)/.exec(line);
  if (table && graph) return `The SQL finds no table ${quoted(table[1])}. There are two: nodes and edges.`;
  const call = /Function with name "?(.*?)"? (?:does not exist|is not in the catalog)/.exec(line);
  if (call) return `SQL here has no function ${quoted(call[1])}.`;
  if (line.includes('single SELECT')) return 'The SQL must be a single SELECT, which changes nothing.';
  if (line.startsWith('More than one row returned by a subquery')) {
    return 'The SQL gives several values for one node or edge. Use GROUP BY to leave one.';
  }
  if (/^column "?weft_row/.test(line)) {
    return 'The SQL must give a value for each row. Put OVER () after a total, as in avg(degree) OVER ().';
  }
  // The closing bracket is the one put around an expression.
  if (side && line === 'syntax error at or near ")"') return 'The SQL is unfinished: something is missing.';
  const reason = line
    .replace(/ when casting from source column .*|\. You might need to add explicit type casts.*/, '')
    .replace(/^(unterminated .*?) at or near.*/, '$1')
    .slice(0, MAX_LENGTH);
  return `The SQL failed: ${reason.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()).replace(/[.!:]$/, '')}.`;
}

/** DuckDB's complaint about users' SQL, as a sentence that shows nothing of the query around it. */
export function sqlFault(error: unknown, graph?: Graph, side?: Side): unknown {
  if (error instanceof InputError) return error;
  const message = error instanceof Error ? error.message : String(error);
  return NOT_THE_USERS_FAULT.test(message) ? error : new InputError(sentenceFor(message, graph, side));
}

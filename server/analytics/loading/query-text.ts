import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { sqlText } from '@/engine/store/database';
import { piecesOf } from '@/engine/store/sql/inert';
import { bareCode, checkCalls, sqlName } from '@/engine/store/sql/text';
import type { Query } from '@/server/analytics/requests';

const AQL = /^\s*(\/\/|(for|let|return)\b|with\s+[\w\s,]+?\b(for|let)\b)/;

function literal(value: unknown): string {
  if (typeof value === 'string') return sqlText(value);
  if (Array.isArray(value)) return `[${value.map(literal)}]`;
  return value !== null && typeof value === 'object' ? sqlText(JSON.stringify(value)) : `(${value})`;
}

/** Puts a value in the place of `@name`, and a collection in that of `@@name`. */
function bind(code: string, variables: Record<string, unknown>): string {
  return code.replace(/@(@?[a-z_]\w*)/gi, (mention, name: string) => {
    if (!Object.hasOwn(variables, name))
      throw new InputError(`"bind_vars" has no value for ${quoted(mention)}.`);
    return ` ${name.startsWith('@') ? sqlName(String(variables[name])) : literal(variables[name])} `;
  });
}

/** A query as SQL with its variables bound. AQL is refused, and so are calls that look beyond the collections. */
export function sqlOf({ query, bind_vars }: Query): string {
  checkCalls(query, 'collections');
  if (AQL.test(bareCode(query))) {
    throw new InputError(
      'Weft takes SQL here, not AQL. Each collection is a table, as in: SELECT * FROM people WHERE age > 30.',
    );
  }
  const pieces = piecesOf(query).map(({ kind, text }) =>
    kind === 'code' ? bind(text, bind_vars ?? {}) : text,
  );
  const sql = pieces.join('');
  checkCalls(sql, 'collections');
  return sql;
}

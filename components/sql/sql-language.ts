import type { Completion, CompletionSource } from '@codemirror/autocomplete';
import { ifNotIn } from '@codemirror/autocomplete';
import { SQLDialect, sql } from '@codemirror/lang-sql';
import type { Extension } from '@codemirror/state';
import { type ColumnType, KEY_NAMES, type Side } from '@/engine/store/columns';
import type { GraphFacts } from '@/engine/store/graph';
import { readableName } from '@/engine/store/sql/text';

// A short list, so that completion offers what a SELECT can use and leaves columns' names alone.
const dialect = SQLDialect.define({
  keywords:
    `select from where group by order having qualify limit offset as on using join left right full inner cross
    anti semi union all intersect except distinct with recursive and or not in is like ilike between exists case when
    then else end over partition filter asc desc nulls cast exclude true false null`.replace(/\s+/g, ' '),
  types: 'varchar integer bigint double boolean timestamp',
  doubleDollarQuotedStrings: true,
});

const FUNCTIONS =
  `count sum avg min max median quantile_cont stddev corr arg_max arg_min string_agg rank row_number
  ntile round floor abs ln sqrt least greatest coalesce lower upper length contains starts_with regexp_matches hash`
    .split(/\s+/)
    .map((label): Completion => ({ label, detail: 'function', boost: -1 }));

const TYPE_WORDS: Record<ColumnType, string> = {
  text: 'text',
  integer: 'whole number',
  number: 'number',
  boolean: 'true or false',
  list: 'list',
};

function columnsOf(columns: GraphFacts['columns'], side: Side): Completion[] {
  const keys = KEY_NAMES[side].map((name) => ({ name, type: 'text' as const }));
  return [...keys, ...columns[side]].map(({ name, type }) => ({
    label: name,
    apply: readableName(name),
    detail: `${side}, ${TYPE_WORDS[type]}`,
    boost: 1,
  }));
}

/** SQL that knows the graph's two tables and their columns. A condition on one `side` is offered only its columns. */
export function sqlLanguage(columns: GraphFacts['columns'], side?: Side): Extension {
  const schema = { nodes: columnsOf(columns, 'nodes'), edges: columnsOf(columns, 'edges') };
  const inScope = side ? schema[side] : [...schema.nodes, ...schema.edges];
  // The library offers a column only after its table's name, but SELECT is written before FROM.
  const bareNames: CompletionSource = (context) => {
    const word = context.matchBefore(/[\p{L}\p{N}_.]*/u);
    if (!word || word.text.includes('.') || /^\d/.test(word.text) || !(word.text || context.explicit))
      return null;
    return { from: word.from, options: [...inScope, ...FUNCTIONS] };
  };
  const inCode = ifNotIn(['String', 'QuotedIdentifier', 'LineComment', 'BlockComment'], bareNames);
  return [
    sql({ dialect, schema, upperCaseKeywords: true }),
    dialect.language.data.of({ autocomplete: inCode }),
  ];
}

/** Queries for both hosts. The comments and strings are placed to mislead a careless scanner. */
export const FORBIDDEN_QUERIES = [
  'FROM t0',
  'SHOW TABLES',
  'SHOW ALL TABLES',
  'FROM sqlite_master',
  'FROM duckdb_tables',
  'FROM system.information_schema.columns',
  'FROM pg_catalog.pg_settings',
  'SELECT (SELECT max(relname) FROM pg_class) FROM nodes',
  'SELECT pg_get_viewdef(range) FROM range(5000)',
  "FROM histogram_values('sqlite_master', name)",
  "SELECT /* /* */ ' */ current_setting('temp_directory') --'",
  "SELECT $é$'$é$, current_setting('temp_directory') --'",
  "SELECT e'a'\n'\\'', current_setting('temp_directory') --'",
  "SELECT current_setting\u200b('temp_directory')",
];

/** Each gives 3 on a graph with three nodes in a ring. */
export const ORDINARY_QUERIES = [
  'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 3) SELECT max(i) FROM n',
  'WITH e AS MATERIALIZED (FROM edges) SELECT count(*) FROM e a JOIN e b ON a.target = b.source',
  'SELECT max(r) FROM (SELECT row_number() OVER (ORDER BY id) AS r FROM nodes)',
  'SELECT count(*) FROM nodes WHERE EXISTS (FROM edges WHERE source = id AND target <> id)',
  'SELECT sum((SELECT count(*) FROM edges WHERE source = id)) FROM nodes',
  'SELECT count(*) FROM nodes, unnest([id]), range(1), generate_series(1, 1), LATERAL range(length(id[1]))',
  'SELECT max(a) FROM (VALUES (1), (3)) v(a), unnest([1]) WHERE a IN (1, 2, 3, 4, 5, 6, 7, 8)',
  'SELECT max(count) FROM (SUMMARIZE nodes)',
  "SELECT count(*) /* /* glob( */ */ FROM nodes WHERE id NOT IN ('glob(', $$'$$, e'\\'')",
];

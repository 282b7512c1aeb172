import { isNumeric, type StoredColumn } from './columns';
import type { Graph } from './graph';

const STRENGTH_NAMES = ['weight', 'strength', 'value', 'count'];

export interface Links {
  neighborCount: number;
  /** The edge column that strengths are sums of. Without one they count edges. */
  weight?: string;
  strongest: { node: number; strength: number }[];
}

function strengthColumn(graph: Graph): StoredColumn | undefined {
  const named = STRENGTH_NAMES.map((name) => graph.findColumn('edges', name));
  return named.find((column) => column && isNumeric(column));
}

/** The other nodes that a node is joined to in either direction, the strongest first. */
export async function readLinks(graph: Graph, node: number, limit: number): Promise<Links> {
  const weight = strengthColumn(graph);
  const rows = await graph.database.rows(
    `SELECT if(e.source = ${node}, e.target, e.source) AS other,
       coalesce(${weight ? `sum(w.${weight.field}::DOUBLE)` : 'count(*)'}, 0) AS strength,
       count(*) OVER () AS total
     FROM ${graph.ends} e ${weight ? `JOIN ${weight.table} w ON w.rowid = e.rowid` : ''}
     WHERE (e.source = ${node}) <> (e.target = ${node})
     GROUP BY other ORDER BY strength DESC, other LIMIT ${limit}`,
  );
  return {
    neighborCount: (rows[0]?.total ?? 0) as number,
    weight: weight?.name,
    strongest: rows.map(({ other, strength }) => ({ node: other as number, strength: strength as number })),
  };
}

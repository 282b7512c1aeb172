import { type ColumnInfo, isNumeric } from '@/engine/store/columns';
import { type GraphFacts, labelColumnOf } from '@/engine/store/graph';
import { readableName } from './text';

export interface Example {
  title: string;
  query: string;
}

const MOST_CONNECTED: Example = {
  title: 'Nodes with the most edges',
  query: `SELECT id, count(*) AS links
FROM (SELECT source AS id FROM edges UNION ALL SELECT target FROM edges)
GROUP BY id ORDER BY links DESC, id LIMIT 20`,
};

const MUTUAL: Example = {
  title: 'Edges that are returned',
  query: `SELECT source, target FROM edges
INTERSECT SELECT target, source FROM edges
ORDER BY source, target`,
};

function groupExamples(grouping: ColumnInfo, score?: ColumnInfo): Example[] {
  const group = readableName(grouping.name);
  const sizes = {
    title: `Nodes in each ${grouping.name}`,
    query: `SELECT ${group}, count(*) AS members\nFROM nodes GROUP BY 1 ORDER BY 2 DESC, 1`,
  };
  const bridges = {
    title: `Edges from one ${grouping.name} to another`,
    query: `SELECT e.source, e.target, a.${group} AS from_group, b.${group} AS to_group
FROM edges e JOIN nodes a ON a.id = e.source JOIN nodes b ON b.id = e.target
WHERE a.${group} <> b.${group} ORDER BY 1, 2`,
  };
  if (!score) return [sizes, bridges];
  const ranks = {
    title: `Rank by ${score.name} within each ${grouping.name}`,
    query: `SELECT id, ${group},
  rank() OVER (PARTITION BY ${group} ORDER BY ${readableName(score.name)} DESC) AS group_rank
FROM nodes ORDER BY 3, 2, 1`,
  };
  return [sizes, ranks, bridges];
}

/** Queries that run on this graph. `score` and `grouping` are the node columns to write them about. */
export function examplesFor({ columns, directed }: GraphFacts, score?: ColumnInfo, grouping?: ColumnInfo) {
  const examples = [MOST_CONNECTED];
  if (score) {
    const shown = [labelColumnOf(columns.nodes), score].flatMap((column) =>
      column ? readableName(column.name) : [],
    );
    examples.push({
      title: `Highest ${score.name}`,
      query: `SELECT id, ${shown.join(', ')}\nFROM nodes ORDER BY ${readableName(score.name)} DESC, id LIMIT 20`,
    });
  }
  if (grouping) examples.push(...groupExamples(grouping, score));
  const weight = columns.edges.find(isNumeric);
  if (weight) {
    const name = readableName(weight.name);
    examples.push({
      title: `Edges of more than average ${weight.name}`,
      query: `SELECT source, target, ${name} FROM edges\nWHERE ${name} > (SELECT avg(${name}) FROM edges)\nORDER BY 3 DESC, 1, 2`,
    });
  }
  return directed ? [...examples, MUTUAL] : examples;
}

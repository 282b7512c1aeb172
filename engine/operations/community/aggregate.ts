import { countOf } from '@/engine/core/words';
import { defineOperation } from '@/engine/operations/operation';
import { column } from '@/engine/operations/parameters';
import { cellValue } from '@/engine/store/rows';

export const aggregate = defineOperation({
  id: 'aggregate',
  title: 'What each group is made of',
  sentence: 'Counts how often each value of a column occurs in each group.',
  category: 'community',
  keywords: ['count', 'breakdown', 'composition', 'cross tabulation', 'pivot', 'group by', 'profile'],
  parameters: {
    group: column({ on: 'nodes', label: 'Groups', help: 'The column that puts each node in a group.' }),
    attribute: column({ on: 'nodes', label: 'Values', help: 'The column whose values are counted.' }),
  },
  table: 'rows',
  unsuitable: ({ columns }) =>
    columns.nodes.length === 0 ? 'It needs a column of groups: find communities first.' : undefined,
  reference: {
    formula:
      'A row {group, value, count} for each pair that some node has, by group and then commonest first. A missing group or value counts as one more, so the counts add up to the number of nodes. The summary gives the number of `groups`.',
    cost: 'One grouping query over the nodes.',
  },
  async run(context, parameters) {
    const groups = context.read('nodes', parameters.group);
    const values = context.read('nodes', parameters.attribute);
    const rows = await context.store.database.rows(
      `SELECT g.${groups.field} AS "group", v.${values.field} AS "value", count(*) AS "count"
       FROM ${groups.table} g JOIN ${values.table} v ON v.rowid = g.rowid GROUP BY 1, 2 ORDER BY 1, 3 DESC, 2`,
    );
    const groupCount = new Set(rows.map(({ group }) => group)).size;
    const valueCount = new Set(rows.map(({ value }) => value)).size;
    return {
      table: rows.map(({ group, value, count }) => ({
        group: cellValue(group, groups),
        value: cellValue(value, values),
        count,
      })),
      summary: { groups: groupCount },
      finding: `${countOf(valueCount, 'different value')} over ${countOf(groupCount, 'group')}`,
    };
  },
});

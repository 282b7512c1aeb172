import { InputError } from '@/engine/core/errors';
import { countOf, formatNumber, quoted } from '@/engine/core/words';
import { chosenColumn } from '@/engine/formats/tables/choices';
import { stageRowsToJoin } from '@/engine/formats/tables/rows-to-join';
import type { StepContext } from '@/engine/operations/context';
import { defineOperation } from '@/engine/operations/operation';
import { column, file, text } from '@/engine/operations/parameters';
import { attachRows, countMatches } from '@/engine/store/attach';
import type { StoredColumn } from '@/engine/store/columns';
import type { Staged, StagedAttribute } from '@/engine/store/staging';

interface Pairing {
  key: StagedAttribute;
  on: StoredColumn;
  matches: number;
}

/** The key that matches most nodes: on the column given, or else on the id or the key's namesake. */
async function bestPairing(
  context: StepContext,
  { table }: Staged,
  keys: readonly StagedAttribute[],
  onName?: string,
) {
  const usual = context.read('nodes', onName ?? 'id');
  let best: Pairing | undefined;
  for (const key of keys) {
    // Only a namesake that is a key itself: a column such as "country" would match every node.
    const namesake = !onName && /.id$|_key$/i.test(key.name) ? context.find('nodes', key.name) : undefined;
    for (const on of namesake ? [usual, namesake] : [usual]) {
      const matches = await countMatches(context.store, table, key.field, on);
      if (!best || matches > best.matches) best = { key, on, matches };
    }
  }
  return best as Pairing;
}

export const join = defineOperation({
  id: 'join',
  title: 'Join a table',
  sentence: 'Adds the columns of a table to the nodes that its rows describe.',
  category: 'transform',
  keywords: ['attributes', 'attach', 'add columns', 'lookup', 'vlookup', 'metadata', 'names', 'import'],
  parameters: {
    file: file({ label: 'Table', help: 'A table with a row per node.' }),
    key: text({
      label: 'Key in the table',
      help: 'The column that says which node a row is, by name or number. Without one, the column that matches most.',
    }).optional(),
    on: column({
      on: 'nodes',
      label: 'Match with',
      help: "The nodes' column that the key must equal. Without one, their id.",
    }).optional(),
  },
  reference: {
    formula:
      'Each node takes the other columns of the first row whose key, as written, equals its id or its `on` column. No column is overwritten. The summary counts the rows `matched` and `unmatched`, and the `nodes_without_row`.',
    cost: 'A hash join: O(n + rows).',
  },
  async run(context, parameters) {
    const { store, job, warnings } = context;
    const assembly = { store, job, remarks: { notes: warnings, warnings } };
    const input = context.file(parameters.file);
    const place = parameters.key ?? input.options.id;
    const { table, staged } = await stageRowsToJoin(
      { ...input, options: { ...input.options, id: place } },
      assembly,
    );
    const keys =
      place === undefined ? staged.attributes : [staged.attributes[chosenColumn(table, place, 'key')]];
    const { key, on, matches } = await bestPairing(context, staged, keys, parameters.on);
    if (matches === 0) {
      const where = place === undefined ? 'any column' : `column ${quoted(key.name)}`;
      throw new InputError(
        `No node's ${quoted(on.name)} is in ${where} of ${input.name}. Keys must be written alike: 007 is not 7.`,
      );
    }
    const attributes = staged.attributes.filter((attribute) => attribute !== key);
    const rows = { ...staged, keys: [key.field], attributes };
    const { columns, matched, unmatched, nodesWithoutRow } = await attachRows(assembly, rows, on);
    const rest = nodesWithoutRow > 0 ? `; ${countOf(nodesWithoutRow, 'node')} without a row` : '';
    return {
      stored: { nodes: columns },
      summary: { matched, unmatched, nodes_without_row: nodesWithoutRow },
      finding: `${formatNumber(matched)} of ${countOf(matched + unmatched, 'row')} matched by ${quoted(key.name)}${rest}`,
    };
  },
});

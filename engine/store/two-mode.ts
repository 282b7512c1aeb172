import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import type { Assembly } from './assemble';
import type { Side } from './columns';
import { sqlText } from './database';
import { countRows } from './numbering';
import { concatenate, type Staged } from './staging';

/** One of the two kinds of node. */
interface Mode {
  name: string;
  /** The node column that keeps the keys as they were written. */
  heading: string;
  /** SQL for the keys that edges give it. */
  keys: string;
}

/** "movie" for `movieId`, `Movie ID` and `movie_id`. */
export const modeName = (heading = ''): string =>
  heading.replace(/(?<=.)([\s_.-](id|Id|ID)|Id|ID)$|(?<=\p{L}{4})id$/u, '').toLowerCase();

function modesOf({ table, keys }: Staged, headings: Staged['keyHeadings'] = []): Mode[] {
  const names = keys.map((_, end) => modeName(headings[end]));
  // With a colon in a name, two different nodes could get the same id.
  const areUsable = names[0] !== names[1] && names.every((name) => name && !name.includes(':'));
  return ['source', 'target'].map((plain, end) => ({
    name: areUsable ? names[end] : plain,
    heading: (areUsable && headings[end]) || `${plain}_key`,
    keys: `SELECT ${keys[end]} FROM ${table}`,
  }));
}

/** SQL for the mode of each row: the one that the key's heading names, or else the one that has the key. */
async function modeOfRows({ store }: Assembly, nodes: Staged, modes: Mode[]): Promise<string> {
  const heading = modeName(nodes.keyHeadings?.[0]);
  const named = modes.find((mode) => mode.name === heading || modeName(mode.heading) === heading);
  if (named) return sqlText(named.name);
  const isIn = modes.map(({ keys }) => `${nodes.table}.${nodes.keys[0]} IN (${keys})`);
  if ((await countRows(store, `${nodes.table} WHERE ${isIn.join(' AND ')}`)) > 0) {
    const headings = modes.map((mode) => quoted(mode.heading)).join(' or ');
    throw new InputError(
      `The listed nodes could belong to either side of this two-mode graph. Head their ids ${headings}.`,
    );
  }
  return `CASE ${modes.map(({ name }, end) => `WHEN ${isIn[end]} THEN ${sqlText(name)}`).join(' ')} END`;
}

/**
 * Gives sources and targets ids of their own, as `user:1` and `movie:1`. Every node gets a `side`, and
 * keeps its key in a column headed like the one that it came from.
 */
export async function separateModes(
  assembly: Assembly,
  parts: Record<Side, readonly Staged[]>,
): Promise<Record<Side, readonly Staged[]>> {
  const { store, job, remarks } = assembly;
  if (parts.edges.length === 0) return parts;
  const edges = await concatenate(store, parts.edges, job.signal);
  const modes = modesOf(edges, parts.edges.find((part) => part.keyHeadings)?.keyHeadings);

  async function rekey(part: Staged, select: string): Promise<Staged> {
    const kept = modes.map(({ name }, end) => `CASE WHEN side = ${sqlText(name)} THEN key END AS key${end}`);
    const table = await store.tableFromQuery(
      `SELECT *, concat_ws(':', side, key) AS id, ${kept.join(', ')} FROM (${select}) ORDER BY position`,
      job.signal,
    );
    const added = [
      { name: 'side', field: 'side', type: 'text' as const },
      ...modes.map(({ heading }, end) => ({ name: heading, field: `key${end}`, type: 'text' as const })),
    ];
    return { ...part, table, keys: ['id'], attributes: [...added, ...part.attributes] };
  }

  const nodes: Staged[] = [];
  for (const part of parts.nodes) {
    const side = await modeOfRows(assembly, part, modes);
    const select = `SELECT *, ${side} AS side, ${part.keys[0]} AS key, rowid AS position FROM ${part.table}`;
    nodes.push(await rekey(part, select));
    await store.drop(part.table);
  }
  const unlisted = modes.map(({ name }, end) => {
    const key = edges.keys[end];
    const listed = nodes.map(
      ({ table }) => `AND ${key} NOT IN (SELECT key FROM ${table} WHERE side = ${sqlText(name)})`,
    );
    return `SELECT ${sqlText(name)} AS side, ${key} AS key, 2 * min(rowid) + ${end} AS position
      FROM ${edges.table} WHERE true ${listed.join(' ')} GROUP BY ${key}`;
  });
  nodes.push(await rekey({ table: '', keys: [], attributes: [] }, unlisted.join(' UNION ALL ')));

  const prefixed = edges.keys.map((key, end) => `${sqlText(`${modes[end].name}:`)} || ${key} AS ${key}`);
  const table = await store.tableFromQuery(
    `SELECT * REPLACE (${prefixed.join(', ')}) FROM ${edges.table}`,
    job.signal,
  );
  await store.drop(edges.table);
  const [first, second] = modes.map(({ name }) => quoted(name));
  remarks.notes.push(`Read as two-mode: each id starts with its side, ${first} or ${second}.`);
  return { nodes, edges: [{ ...edges, table }] };
}

import { countOf, quoted } from '@/engine/core/words';
import type { Database } from './database';

/** An accent is part of its letter on most systems, and a character of its own in macOS's file names. */
export async function lookAlikeWarnings(database: Database, ids: string): Promise<string[]> {
  const [{ count, example }] = await database.rows(
    `SELECT count(*) AS count, min(composed) AS example FROM (
       SELECT nfc_normalize(id) AS composed FROM ${ids} WHERE strlen(id) > length(id)
       GROUP BY 1 HAVING count(*) > 1
     )`,
  );
  if (count === 0) return [];
  return [
    `Found ${countOf(count as number, 'id')} with accents stored in two ways, such as ${quoted(example as string)}. Each way is a node of its own, though they look alike.`,
  ];
}

import { engine } from '@/components/state/engine';
import { files } from '@/components/state/store';
import { InputError } from '@/engine/core/errors';
import type { FilePreview } from '@/engine/formats/file-preview';
import { attachmentName } from '@/engine/recipe/files';
import type { Recipe, Source } from '@/engine/recipe/recipe';

interface Join {
  table: Source;
  /** The table's column. Without one, the step takes the column that matches most. */
  key?: string;
  /** The node column. */
  on: string;
}

const MOST_COLUMNS_TRIED = 50;

export function withJoin(recipe: Recipe, { table, key, on }: Join): Recipe {
  const name = attachmentName(recipe, table.name);
  const params = { file: name, ...(key && { key }), ...(on === 'id' ? {} : { on }) };
  return {
    ...recipe,
    attachments: [...recipe.attachments, { ...table, name }],
    steps: [...recipe.steps, { op: 'join', params, enabled: true }],
  };
}

/** A column's heading reads best on the step's card, where it can stand for nothing else. */
export function keyFor({ columns, detected }: FilePreview, number: number): string {
  const name = columns[number - 1] ?? '';
  const isOwn = columns.filter((other) => other.toLowerCase() === name.toLowerCase()).length === 1;
  return detected.header !== false && isOwn && !/^(Column )?\d*$/.test(name) ? name : String(number);
}

/** The number of the column whose first rows hold the most ids of nodes, if any holds one. */
export async function likelyKey(preview?: FilePreview): Promise<number | undefined> {
  if (!preview) return undefined;
  const counts: number[] = [];
  for (const index of preview.columns.slice(0, MOST_COLUMNS_TRIED).keys()) {
    const values = new Set(preview.rows.map((cells) => cells[index]));
    counts.push((await engine.ask('nodesWithIds', [...values])).length);
  }
  const most = Math.max(...counts);
  return most > 0 ? counts.indexOf(most) + 1 : undefined;
}

/** What the recipe's last step finds. */
export async function tryOut(recipe?: Recipe) {
  const outcome = recipe && (await engine.tryOut({ recipe, files }));
  if (outcome?.status === 'failed') throw new InputError(outcome.error);
  return outcome?.status === 'done' ? outcome : undefined;
}

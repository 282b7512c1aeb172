import { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import { readOptionsSchema } from '@/engine/formats/options';
import { viewSchema } from '@/engine/scene/view';
import { checkShape, damagedAt } from './shape';

export const RECIPE_VERSION = 1;

const MAX_URL_LENGTH = 8000;

const sourceSchema = z.strictObject({
  /** The file's name. In a recipe file, its path from that file's folder. */
  name: z.string().min(1),
  /** Set when the file is one that Weft ships. */
  sample: z.string().optional(),
  /** Identifies the file's bytes wherever they are kept: in a link, in the browser or on disk. */
  sha256: z
    .string()
    .regex(/^[0-9a-f]{64}$/)
    .optional(),
  size: z.int().min(0).optional(),
  /** Where the file is on the web. It is fetched only when the reader agrees, and must match `sha256`. */
  url: z
    .string()
    .max(MAX_URL_LENGTH)
    .regex(/^https?:\/\//i, 'expected an address that starts with https:// or http://')
    .optional(),
  options: readOptionsSchema.default({}),
});

const stepSchema = z.strictObject({
  op: z.string(),
  /** Only what the user set. The operation checks these when the step runs. */
  params: z.record(z.string(), z.json()).default({}),
  enabled: z.boolean().default(true),
});

const MAX_STEPS = 1000;
export const MAX_TITLE_LENGTH = 500;

export const recipeSchema = z.strictObject({
  version: z.literal(RECIPE_VERSION),
  title: z.string().max(MAX_TITLE_LENGTH).optional(),
  sources: z.array(sourceSchema).default([]),
  /** Files that steps read, which their parameters refer to by name. */
  attachments: z.array(sourceSchema).default([]),
  steps: z.array(stepSchema).max(MAX_STEPS).default([]),
  view: viewSchema.prefault({}),
});

/** An analysis. Its results are a pure function of its sources and steps. */
export type Recipe = z.output<typeof recipeSchema>;
export type Source = z.output<typeof sourceSchema>;
export type Step = z.output<typeof stepSchema>;

export type RecipeParts = Omit<z.input<typeof recipeSchema>, 'version'>;

export function newRecipe(parts: RecipeParts = {}): Recipe {
  return parseRecipe({ version: RECIPE_VERSION, ...parts });
}

/** Checks a recipe from anywhere: a link or a file is untrusted. */
export function parseRecipe(json: unknown): Recipe {
  const version = (json as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > RECIPE_VERSION) {
    throw new InputError('This analysis was made by a newer version of Weft. Update Weft to open it.');
  }
  checkShape(json);
  const result = recipeSchema.safeParse(json);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw damagedAt(path, message);
}

/** The recorded results of one case. Baselines live in users' repositories, so version 1 must stay readable. */
import { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import type { Value } from '@/engine/store/database';

export const BASELINE_VERSION = 1;

const value: z.ZodType<Value> = z.lazy(() =>
  z.union([z.string(), z.number(), z.boolean(), z.null(), z.array(value)]),
);
const names = z.array(z.string());
const count = z.int().min(0);

const table = z
  .object({ columns: names, rows: z.array(z.array(value)) })
  .refine(({ columns, rows }) => rows.every((row) => row.length === columns.length), {
    error: 'a row does not have one value for each column',
  });

/** Stands for a long table of edges. */
const digest = z.object({ columns: names, count, sha256: z.string() });

const step = z.object({
  /** Its place in the recipe, from 1. */
  number: count,
  op: z.string(),
  wrote: z.object({ nodes: names, edges: names }),
  summary: z.record(z.string(), value),
  table: table.optional(),
});

const baselineSchema = z.object({
  version: z.literal(BASELINE_VERSION),
  graph: z.object({ nodes: count, edges: count, directed: z.boolean() }),
  steps: z.array(step),
  nodes: table,
  edges: z.union([table, digest]),
  picture: z.object({
    layout: z.string().nullable(),
    edgeBudget: count,
    legend: table,
    nodes: table,
    edges: z.union([table, digest]),
  }),
});

export type Baseline = z.output<typeof baselineSchema>;
export type RecordedStep = z.output<typeof step>;
export type Table = z.output<typeof table>;
export type Digest = z.output<typeof digest>;

/** A baseline that is missing or damaged, which recording it again mends. */
export class NeedsRecording extends InputError {}

export const damaged = (path: string, cause: string) =>
  new NeedsRecording(
    `The baseline ${path} is damaged: ${cause}. Restore it, or record it again with --update.`,
  );

export function parseBaseline(text: string, path: string): Baseline {
  let json: { version?: unknown } | null;
  try {
    json = JSON.parse(text);
  } catch {
    throw damaged(path, /^<{7} /m.test(text) ? 'it holds a merge conflict' : 'it is not valid JSON');
  }
  if (typeof json?.version === 'number' && json.version > BASELINE_VERSION) {
    throw new InputError(
      `The baseline ${path} was recorded by a newer version of Weft. Update Weft to use it.`,
    );
  }
  const result = baselineSchema.safeParse(json);
  if (result.success) return result.data;
  const [{ path: place, message }] = result.error.issues;
  throw damaged(path, place.length > 0 ? `at ${place.join('.')}, ${message}` : message);
}

function layOut(part: unknown, indent: string, isList: boolean): string {
  if (part === null || typeof part !== 'object' || (Array.isArray(part) && !isList))
    return JSON.stringify(part);
  const [open, close] = isList ? '[]' : '{}';
  const inner = `${indent}\t`;
  const lines = Object.entries(part)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => {
      const holdsLines = !isList && Array.isArray(item) && (key === 'rows' || key === 'steps');
      return `${inner}${isList ? '' : `${JSON.stringify(key)}: `}${layOut(item, inner, holdsLines)}`;
    });
  return lines.length === 0 ? open + close : `${open}\n${lines.join(',\n')}\n${indent}${close}`;
}

/** JSON with a row to a line, so that a diff shows the nodes that changed. */
export const baselineText = (baseline: Baseline): string => `${layOut(baseline, '', false)}\n`;

import type { z } from 'zod';
import { InputError } from '@/engine/core/errors';
import { formatNumber } from '@/engine/core/words';
import { ApiError } from './wire';

/** A schema lists every fault that it finds, which for millions of values would stall the server. */
const MOST_VALUES = 200_000;

function parseJson(text: string): unknown {
  try {
    return text.trim() === '' ? {} : JSON.parse(text);
  } catch (error) {
    throw new InputError(`The body is not JSON: ${(error as Error).message}.`);
  }
}

function checkValueCount(json: unknown): void {
  const values = [json];
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    for (const part of Object.values(value)) {
      if (values.push(part) > MOST_VALUES)
        throw new ApiError(413, `The body holds more than ${formatNumber(MOST_VALUES)} values.`);
    }
  }
}

function withoutNulls(json: unknown): unknown {
  if (json === null || typeof json !== 'object' || Array.isArray(json)) return json;
  return Object.fromEntries(Object.entries(json).filter(([, value]) => value !== null));
}

function check<Schema extends z.ZodType>(part: string, schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`The ${part} is wrong${path.length > 0 ? ` at ${path.join('.')}` : ''}: ${message}.`);
}

export function readBody(schema: z.ZodType, text: string): unknown {
  const json = parseJson(text);
  checkValueCount(json);
  return check('body', schema, withoutNulls(json));
}

export const readQuery = (schema: z.ZodObject, query: Record<string, string>) =>
  check('query', schema, query);

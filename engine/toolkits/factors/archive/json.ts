/** An archive's JSON, held so that every number keeps its digits. */
import { InputError } from '@/engine/core/errors';
import { JsonParser } from '@/engine/formats/json/parser';
import { type Json, JsonNumber, type JsonObject } from '@/engine/formats/json/value';

export function parseJson(text: string, place: string): Json {
  const fault = (line: number, cause: string) => new InputError(`${place}, line ${line}: ${cause}.`);
  const parser = new JsonParser({ fault }, () => false);
  parser.write(`${text}\n`);
  parser.end();
  return parser.root;
}

/** Archives hold many lists and objects as JSON inside a string. */
export function opened(value: Json | undefined): Json | undefined {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    return parseJson(value, '');
  } catch {
    return value;
  }
}

export function objectOf(value: Json | undefined): JsonObject {
  const object = opened(value);
  return object instanceof Map ? object : new Map();
}

export function listOf(value: Json | undefined): Json[] {
  const list = opened(value);
  return Array.isArray(list) ? list : [];
}

/** A list of finite numbers, or one alone. */
export function numbersOf(value: Json | undefined): number[] | undefined {
  const members = Array.isArray(value) ? value : [value];
  const numbers = members.map((member) => (member instanceof JsonNumber ? Number(member.text) : Number.NaN));
  return numbers.length > 0 && numbers.every(Number.isFinite) ? numbers : undefined;
}

export const toJson = (value: unknown): Json => parseJson(JSON.stringify(value), '');

/** A number as the file wrote it, since an id of twenty digits does not survive a double. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

export type JsonObject = Map<string, Json>;

export type Json = string | boolean | null | JsonNumber | Json[] | JsonObject;

export function jsonText(value: Json): string {
  if (value instanceof JsonNumber) return value.text;
  if (Array.isArray(value)) return `[${value.map(jsonText).join(',')}]`;
  if (!(value instanceof Map)) return JSON.stringify(value);
  return `{${[...value].map(([name, member]) => `${JSON.stringify(name)}:${jsonText(member)}`).join(',')}}`;
}

/** A string as it is, and anything else as JSON. */
export function plainText(value: Json | undefined): string | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === 'string' ? value : jsonText(value);
}

export function objectAt(object: Json | undefined, name: string): JsonObject | undefined {
  const member = object instanceof Map ? object.get(name) : undefined;
  return member instanceof Map ? member : undefined;
}

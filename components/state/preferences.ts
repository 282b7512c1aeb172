/** What the browser keeps of the user's own choices. Where storage is blocked, they last for this visit. */

/** Nothing, if there is no such preference or it does not fit the schema. */
export function readPreference<Value>(
  key: string,
  schema: { parse(json: unknown): Value },
): Value | undefined {
  try {
    return schema.parse(JSON.parse(localStorage.getItem(key) ?? ''));
  } catch {
    return undefined;
  }
}

export function writePreference(key: string, text: string): void {
  try {
    localStorage.setItem(key, text);
  } catch {
    // The page still has it.
  }
}

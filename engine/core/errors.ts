/** A fault that the user can mend. Its message is a whole sentence, shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Work that this host has no room for, though another might. */
export class TooLarge extends InputError {
  override name = 'TooLarge';
}

export class Cancelled extends Error {
  override name = 'Cancelled';

  constructor() {
    super('Cancelled.');
  }
}

const OUT_OF_MEMORY =
  /allocation failed|out of memory|failed to allocate|malloc of size|invalid (typed )?array (buffer )?length/i;

export const NO_MEMORY = 'There is not enough memory for this.';

/** The sentence to show for anything thrown. */
export function explain(error: unknown): string {
  if (error instanceof InputError || error instanceof Cancelled) return error.message;
  const message = error instanceof Error ? error.message : String(error);
  if (OUT_OF_MEMORY.test(message)) return NO_MEMORY;
  return `Something went wrong inside Weft: ${message}`;
}

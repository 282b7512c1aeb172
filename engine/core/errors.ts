/** A fault that the user can mend. Its message is a whole sentence, shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

export class Cancelled extends Error {
  override name = 'Cancelled';

  constructor() {
    super('Cancelled.');
  }
}

const OUT_OF_MEMORY = /allocation failed|out of memory|invalid (typed )?array (buffer )?length/i;

/** The sentence to show for anything thrown. */
export function explain(error: unknown): string {
  if (error instanceof InputError || error instanceof Cancelled) return error.message;
  const message = error instanceof Error ? error.message : String(error);
  if (OUT_OF_MEMORY.test(message)) return 'There is not enough memory for this. Try a smaller graph.';
  return `Something went wrong inside Weft: ${message}`;
}

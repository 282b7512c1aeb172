// Apart from the schema, so that the page can know them without loading it.

export const MOST_PINS = 10_000;
/** How far from the layout's centre a pin may be. A layout is about a thousand units wide. */
export const FARTHEST_PIN = 1e6;
/** A larger selection lives in the page alone, and is not saved or shared. */
export const MOST_SAVED_SELECTION = 10_000;

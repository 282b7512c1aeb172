import texts from './texts.generated.json';

/** The text of `api.ts`, for the editor. */
export const SCRIPT_API_TEXT = texts.api;

/** The text of `starter.ts`, which a new script starts as. */
export const STARTER = texts.starter;

/**
 * What the page and the server agree on for a workbench that runs there. The page posts calls in order, and
 * while any is unanswered holds one request open for replies, since a browser has few connections to a host.
 */

/** On the answer to HEAD for the app's page, when the server has a data folder. */
export const OFFER_HEADER = 'Weft-Workbench';
/** On a piece of a call, or of a batch of replies, that is not the last. */
export const MORE_HEADER = 'Weft-More';
/** A call goes in pieces that the smallest `--body` lets through. */
export const PIECE_BYTES = 1_000_000;

/** The server answers a request for replies within this time, even if it has none. */
export const POLL_MS = 20_000;
/** The largest file that the page can send, and the largest call, which leaves room around it. */
export const MAX_FILE_BYTES = 100_000_000;
export const MAX_CALL_BYTES = MAX_FILE_BYTES + 1000;
/** The status once a session's process has ended by itself. One that the server has closed is 404. */
export const STOPPED_STATUS = 410;

export interface Call {
  id: number;
  method: string;
  args: unknown[];
}

/** A call gets any number of events, and then a result or an error. */
export type Reply = { id: number } & (
  | { event: unknown[] }
  | { result: unknown }
  | { error: { name: string; message: string } }
);

export interface FolderEntry {
  name: string;
  /** A folder has none. */
  size?: number;
}

export interface FolderListing {
  entries: FolderEntry[];
  /** How many more entries match than are listed. */
  leftOut: number;
}

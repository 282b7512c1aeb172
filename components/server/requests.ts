import { appUrl } from '@/components/state/app-url';
import { Cancelled, InputError } from '@/engine/core/errors';
import { askForToken } from './ask';
import { readNote, writeNote } from './tab-notes';

const UNAUTHORIZED = 401;

/** The server's own sentence about a request, or ours when it could not be reached. */
export class ServerError extends InputError {
  constructor(
    message: string,
    readonly status?: number,
  ) {
    super(message);
  }
}

export const unreachable = () =>
  new ServerError(`The server at ${location.host} does not answer. Check that it is still running.`);

export const needsToken = (error: unknown) => error instanceof ServerError && error.status === UNAUTHORIZED;

export async function request(path: string, init?: RequestInit): Promise<Response> {
  const token = readNote('token');
  const headers = { ...init?.headers, ...(token && { Authorization: `Bearer ${token}` }) };
  const url = appUrl(`v1/workbench/${path}`);
  const response = await fetch(url, { ...init, headers, cache: 'no-store' }).catch(() => undefined);
  if (!response) throw unreachable();
  if (response.ok) return response;
  // A proxy whose server has gone answers with a page of its own.
  const body = await response.json().catch(() => undefined);
  throw body?.error_message ? new ServerError(body.error_message, response.status) : unreachable();
}

/** Asks the user for the token for as long as the server wants another. */
export async function withToken<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (!needsToken(error)) throw error;
      const given = await askForToken(readNote('token') !== '');
      if (given === undefined) throw new Cancelled();
      writeNote('token', given);
    }
  }
}

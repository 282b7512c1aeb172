import { createHash, timingSafeEqual } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { InputError } from '@/engine/core/errors';
import { fileError } from '@/node/file-error';

/** Nothing slows a guesser down, so the token itself must. */
const LEAST_NETWORK_LENGTH = 16;

/** The token in the file, or else in WEFT_TOKEN. No flag takes it, since other users can read a command line. */
export async function readToken(file: string | undefined): Promise<string | undefined> {
  const text =
    file === undefined
      ? process.env.WEFT_TOKEN || undefined
      : await readFile(file, 'utf8').catch((error) => {
          throw fileError('read', file, error);
        });
  const token = text?.trim();
  if (token === undefined || /^[!-~]+$/.test(token)) return token;
  throw new InputError(
    `${file ?? 'WEFT_TOKEN'} must hold a token: one word of ASCII letters, digits and punctuation.`,
  );
}

export function checkTokenForNetwork(token = ''): void {
  if (token.length >= LEAST_NETWORK_LENGTH) return;
  throw new InputError(
    `Other machines could reach the data at this address, so it needs a token of ${LEAST_NETWORK_LENGTH} characters or more. Give one with --token-file or WEFT_TOKEN.`,
  );
}

const digest = (text: string) => createHash('sha256').update(text).digest();

/** Takes the same time however much of the guess is right. */
export const isToken = (guess: string, token: string): boolean =>
  timingSafeEqual(digest(guess), digest(token));

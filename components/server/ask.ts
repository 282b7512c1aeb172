import type { Source } from '@/engine/recipe/recipe';
import { maySend, type Question, useServer } from './served';

let lastAsked: Promise<unknown> = Promise.resolve();

/** Shows one question at a time. */
function ask<Answer>(word: (answer: (given: Answer) => void) => Question): Promise<Answer> {
  const asked = lastAsked
    .then(() => new Promise<Answer>((answer) => useServer.setState({ question: word(answer) })))
    .finally(() => useServer.setState({ question: undefined }));
  lastAsked = asked;
  return asked;
}

/** Gives nothing if the user closes the dialog. */
export function askForToken(wasRefused: boolean): Promise<string | undefined> {
  return ask((answer) => ({ kind: 'token', wasRefused, answer }));
}

/** Asks once for each file. */
export function askToSend(source: Source): Promise<boolean> {
  const asked = maySend.get(source.sha256) ?? ask<boolean>((answer) => ({ kind: 'send', source, answer }));
  maySend.set(source.sha256, asked);
  return asked;
}

import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { argumentFromText } from './arguments';
import type { Declared } from './describe';

const ARGUMENT = /^([^\s=]+)=(?:"((?:[^"\\]|\\.)*)"|([^\s"]\S*|))(?:\s+|$)/s;

/** Reads `key=value …`. A value with spaces goes in double quotes, inside which `\"` is a quote. */
export function argumentsFromText(declared: Declared, text: string) {
  const { id } = declared;
  const params: Record<string, ReturnType<typeof argumentFromText>> = {};
  let rest = text.trim();
  while (rest) {
    const match = ARGUMENT.exec(rest);
    if (!match) {
      throw new InputError(
        `In ${id}, ${quoted(rest)} is not of the form key=value. A value with spaces goes in double quotes.`,
      );
    }
    const [whole, name, inQuotes, bare] = match;
    if (Object.hasOwn(params, name)) throw new InputError(`In ${id}, ${name} is given twice.`);
    params[name] = argumentFromText(declared, name, bare ?? inQuotes.replace(/\\(["\\])/g, '$1'));
    rest = rest.slice(whole.length);
  }
  return params;
}

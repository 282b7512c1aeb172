import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { argumentFromText, checkArguments } from '@/engine/operations/arguments';
import { findOperation } from '@/engine/operations/catalogue';
import type { Step } from './recipe';

const ARGUMENT = /^([^\s=]+)=(?:"((?:[^"\\]|\\.)*)"|([^\s"]\S*|))(?:\s+|$)/s;

/** Reads `OP key=value …`. A value with spaces goes in double quotes, inside which `\"` is a quote. */
export function parseStep(text: string): Step {
  const [id] = text.trim().split(/\s/, 1);
  const operation = findOperation(id);
  const params: Step['params'] = {};
  let rest = text.trim().slice(id.length).trimStart();
  while (rest) {
    const match = ARGUMENT.exec(rest);
    if (!match) {
      throw new InputError(
        `In ${id}, ${quoted(rest)} is not of the form key=value. A value with spaces goes in double quotes.`,
      );
    }
    const [whole, name, inQuotes, bare] = match;
    if (Object.hasOwn(params, name)) throw new InputError(`In ${id}, ${name} is given twice.`);
    params[name] = argumentFromText(operation, name, bare ?? inQuotes.replace(/\\(["\\])/g, '$1'));
    rest = rest.slice(whole.length);
  }
  checkArguments(operation, params);
  return { op: id, params, enabled: true };
}

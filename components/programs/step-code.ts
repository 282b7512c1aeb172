/** A step's code may be written in it, be an example, or be in a file. */
import type { Arguments } from '@/components/forms/arguments';
import type { Step } from '@/engine/recipe/recipe';
import { EXAMPLES } from '@/engine/toolkits/programs/examples';

export const CODE_SOURCES = ['code', 'example', 'file'];

const runsCode = ({ op }: Step): boolean => op === 'program' || op === 'script';

export const withoutCode = (params: Arguments): Arguments =>
  Object.fromEntries(Object.entries(params).filter(([name]) => !CODE_SOURCES.includes(name)));

/** Nothing for a file, which has to be read. */
export function codeIn({ params }: Step): string | undefined {
  if (typeof params.code === 'string') return params.code;
  return Object.entries(EXAMPLES).find(([name]) => name === params.example)?.[1].code;
}

/** The source of code that was just chosen takes the place of the others. */
export function withOneSource(step: Step, params: Arguments): Arguments {
  const chosen = CODE_SOURCES.find((name) => name in params && params[name] !== step.params[name]);
  return runsCode(step) && chosen ? { ...withoutCode(params), [chosen]: params[chosen] } : params;
}

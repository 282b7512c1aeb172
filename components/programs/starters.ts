import { EXAMPLES, type Example } from '@/engine/toolkits/programs/examples';
import { STARTER } from '@/engine/toolkits/programs/script/texts';

export interface Code {
  /** The operation that runs it. */
  op: 'program' | 'script';
  code: string;
}

export const STARTERS: (Code & Example)[] = [
  ...Object.values(EXAMPLES).map((example) => ({ ...example, op: 'program' as const })),
  { op: 'script', title: 'Mean degree of neighbours', takes: [], code: STARTER },
];

/** The example that this code is, if it has not been edited. */
export const exampleOf = (code: string) => STARTERS.find((starter) => starter.code === code);

/** A program exports an object, and a script a function. Nothing, when the text does not show which. */
export function opOf(code: string): Code['op'] | undefined {
  if (/^export default\s*\{/m.test(code)) return 'program';
  return /^export default\s*(function\b|(\w+|\([^()]*\))\s*=>)/m.test(code) ? 'script' : undefined;
}

/** Code goes by its example's title, or else by its first comment or line. */
export function nameOfCode(code: string): string {
  const line = /^\s*\/\/+\s*(\S.*)$/m.exec(code)?.[1] ?? code.trim().split('\n')[0];
  return exampleOf(code)?.title ?? line;
}

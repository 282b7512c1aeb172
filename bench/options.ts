import { InvalidArgumentError, Option } from 'commander';

/** A flag that takes names with commas between, and all of them by default. */
export function someOf(flag: string, what: string, names: readonly string[]): Option {
  function parse(text: string): string[] {
    const typed = text === 'none' ? [] : text.toLowerCase().split(',');
    const chosen = names.filter((name) => typed.includes(name.toLowerCase()));
    if (chosen.length === new Set(typed).size) return chosen;
    throw new InvalidArgumentError(`Choose from ${names.join(',')}, or say none.`);
  }
  return new Option(`--${flag} <list>`, what).argParser(parse).default(names, names.join(','));
}

/** Parses a number of edges, which may be written like `1e7`. */
export function edgeCountFrom(least: number) {
  return (text: string): number => {
    if (Number.isInteger(Number(text)) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${least} up.`);
  };
}

import { InvalidArgumentError } from 'commander';

export const MAX_THREADS = 256;

/** Parses a flag's value. */
export function wholeNumber(min: number, max: number) {
  return (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

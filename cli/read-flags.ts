/** The flags that say how to read files, one for each of `READ_OPTIONS`. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { suggestion } from '@/engine/core/words';

import {
  flagOf,
  type OptionInfo,
  type OptionName,
  oppositeOf,
  READ_OPTIONS,
  type ReadOptions,
} from '@/engine/formats/options';

/** Options for the file that `--for` named, or else for every source. */
export interface ReadRequest {
  fileName?: string;
  options: ReadOptions;
}

const PLACEHOLDERS = { text: 'name', place: 'name|n', count: 'n', range: 'first,last' };

/** The options that take nothing but their choices. */
const CLOSED: readonly OptionName[] = ['quote', 'role'];

function refuse(reason: string): never {
  throw new InvalidArgumentError(reason);
}

function parseText(name: OptionName, text: string) {
  const { choices = [] } = READ_OPTIONS[name];
  const typed = text === '\\t' ? '\t' : text;
  const spellings = ({ value, label }: (typeof choices)[number]) => [value, label, label.replace(/s$/, '')];
  const chosen = choices.find((choice) =>
    spellings(choice).some((spelling) => String(spelling).toLowerCase() === typed.toLowerCase()),
  );
  if (chosen) return chosen.value;
  const isFree = name === 'separator' ? /^[!#-~]$/.test(text) : !CLOSED.includes(name);
  if (isFree) return text;
  const words = choices.map(({ value, label }) =>
    /^\w+$/.test(String(value)) ? String(value) : label.toLowerCase(),
  );
  const others = name === 'separator' ? ', or one plain character' : '';
  return refuse(`It must be one of ${words.join(', ')}${others}.${suggestion(text, words)}`);
}

function parseValue(name: OptionName, text: string) {
  const { kind } = READ_OPTIONS[name];
  if (text === '') refuse('It must not be empty.');
  if (kind === 'text') return parseText(name, text);
  if (kind === 'range') {
    const range = /^(\d{1,15})(?:,|-|\.\.)(\d{1,15})$/.exec(text)?.slice(1).map(Number);
    return range && range[0] <= range[1]
      ? range
      : refuse('It must be two node numbers, the lower first, like 0,999.');
  }
  if (/^\d{1,15}$/.test(text)) return Number(text) || refuse('Numbers start at 1.');
  if (kind === 'count') refuse('It must be a whole number.');
  return name === 'weight' && text === 'none' ? false : text;
}

/** Adds the flags to a command, whose `read` option then lists them by the file that they are for. */
export function addReadFlags(command: Command): Command {
  const requests: ReadRequest[] = [{ options: {} }];
  command.setOptionValue('read', requests);

  function add(flags: string, help: string, take: (text: string) => void): void {
    command.addOption(new Option(flags, help).helpGroup('Reading files:').argParser(take));
  }
  function set(name: OptionName, value: unknown): void {
    const { options } = requests[requests.length - 1];
    if (typeof value === 'boolean' && options[name] === !value)
      command.error(`${flagOf(name)} cannot be used with ${oppositeOf(name)}.`);
    Object.assign(options, { [name]: value });
  }

  for (const [name, { help, kind }] of Object.entries(READ_OPTIONS) as [OptionName, OptionInfo][]) {
    const flag = flagOf(name);
    if (kind === 'switch') {
      add(flag, help, () => set(name, true));
      add(oppositeOf(name), `The opposite of ${flag}.`, () => set(name, false));
    } else add(`${flag} <${PLACEHOLDERS[kind]}>`, help, (text) => set(name, parseValue(name, text)));
  }
  add('--for <file>', 'The reading flags after this are for that file alone.', (fileName) => {
    requests.push({ fileName, options: {} });
  });
  return command;
}

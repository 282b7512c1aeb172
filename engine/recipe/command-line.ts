/** An analysis as a `weft run` command for a POSIX shell. */
import { flagOf, type OptionName, oppositeOf, READ_OPTIONS } from '@/engine/formats/options';
import { findOperation } from '@/engine/operations/catalogue';
import { fileParameters } from '@/engine/operations/describe';
import type { Recipe, Source, Step } from './recipe';
import { parseStep } from './step-text';

export interface CommandLine {
  command: string;
  /** Set when flags cannot say it all: the command then reads the recipe from a file of this name. */
  recipeFile?: string;
}

const RECIPE_FILE = 'analysis.recipe.json';

/** Words that flags can say, or `undefined` in the place of what they cannot. */
type Words = (string | undefined)[];

const shellWord = (word: string) => (/^[\w./,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** A name from a link could be any path or address, which only a recipe is kept from reading. */
function pathOf({ name, sample, url }: Source): string | undefined {
  if (sample !== undefined || url !== undefined || /[/\\:#]/.test(name)) return undefined;
  return name.startsWith('-') ? `./${name}` : name;
}

function optionWords(name: OptionName, value: unknown): Words {
  const { kind } = READ_OPTIONS[name];
  if (kind === 'switch') return [value ? flagOf(name) : oppositeOf(name)];
  if (value === false) return [flagOf(name), 'none'];
  const isMistakable = kind === 'place' && typeof value === 'string' && /^(\d+|none)$/.test(value);
  return [flagOf(name), isMistakable ? undefined : value === '\t' ? 'tab' : String(value)];
}

function readWords(source: Source, isAlone: boolean): Words {
  const words = Object.entries(source.options)
    .filter(([, value]) => value !== undefined)
    .flatMap(([name, value]) => optionWords(name as OptionName, value));
  return isAlone || words.length === 0 ? words : ['--for', pathOf(source), ...words];
}

function argumentText([name, value]: [string, unknown]): string {
  const text = String(value);
  return `${name}=${/[\s"]/.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text}`;
}

/** Only if it names no file, and reads back as the same step. */
function stepText({ op, params }: Step): string | undefined {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  const text = [op, ...given.map(argumentText)].join(' ');
  try {
    const namesFile = fileParameters(findOperation(op)).some((name) => params[name] !== undefined);
    return !namesFile && JSON.stringify(parseStep(text).params) === JSON.stringify(params) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** Not one of the files that are read, which it would overwrite. */
function outputName(files: Source[]): string {
  let output = 'results.csv';
  while (files.some(({ name }) => name.toLowerCase() === output)) output = `new-${output}`;
  return output;
}

export function commandLine({ sources, attachments, steps }: Recipe): CommandLine {
  const files = [...sources, ...attachments];
  const texts = steps.filter(({ enabled }) => enabled).map(stepText);
  // A file that was refused as it was opened has no steps yet, so one stands as an example.
  const example = steps.length === 0 ? ['--step', 'pagerank'] : [];
  const ending = [...example, '--out', outputName(files)];
  const words = [
    ...sources.map(pathOf),
    ...sources.flatMap((source) => readWords(source, sources.length === 1)),
    ...texts.flatMap((text) => ['--step', text]),
  ];
  const write = (start: string[]) => ['weft', 'run', ...start, ...ending].map(shellWord).join(' ');
  // A terminal acts on a control character, whatever quotes are around it.
  if (words.every((word): word is string => word !== undefined && !/\p{C}/u.test(word)))
    return { command: write(words) };
  const fetch = files.some(({ url }) => url !== undefined) ? ['--fetch'] : [];
  return { command: write([RECIPE_FILE, ...fetch]), recipeFile: RECIPE_FILE };
}

import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { extname, join, resolve } from 'node:path';
import { gatherInputs } from '@/cli/inputs/gather';
import type { Inputs } from '@/cli/inputs/inputs';
import { InputError } from '@/engine/core/errors';
import { quoted } from '@/engine/core/words';
import { isBundle } from '@/engine/recipe/bundle';
import { recipeIn } from '@/engine/recipe/recipe-file';
import { fileError } from '@/node/file-error';
import { type LocalFile, openLocalFile } from '@/node/local-file';
import { isBaselineName, pathsOf } from './files';

export interface Case {
  name: string;
  /** Its baseline's path, less `.baseline.json`. */
  stem: string;
  open(mayFetch?: boolean): Promise<Inputs>;
}

const EXTENSIONS = ['.json', '.weft', '.links', '.txt'];
const MOST_LINKS_BYTES = 64 * 2 ** 20;
/** A name goes into a file's name, so it has no dots or slashes. */
const LINK_LINE = /^(?:([\p{L}\p{N}_-]{1,60})\s+)?((?:https?:\/\/[^\s#]*)?(#v\d+\.\S*))$/u;

const opener = (source: string) => (fetch?: boolean) => gatherInputs([source], { read: [], fetch });
const broken = (name: string, error: unknown): Case => ({
  name,
  stem: name,
  open: () => Promise.reject(error),
});

async function linksIn(path: string, { blob }: LocalFile): Promise<Case[]> {
  if (blob.size > MOST_LINKS_BYTES) return [];
  const lines = (await blob.text()).split('\n').map((line) => line.trim());
  if (extname(path) !== '.links' && !lines.some((line) => LINK_LINE.test(line))) return [];
  return lines.flatMap((line, index) => {
    if (line === '' || /^#(?!v\d+\.)/.test(line)) return [];
    const [, given, link, fragment] = LINK_LINE.exec(line) ?? [];
    if (link === undefined) {
      const fault = `${quoted(line)} is not a share link, or a one-word name and a share link.`;
      return broken(`${path}, line ${index + 1}`, new InputError(fault));
    }
    // Not by its line, so that adding a link leaves the others' baselines alone.
    const name = given ?? createHash('sha256').update(fragment).digest('hex').slice(0, 8);
    return { name: `${path}: ${name}`, stem: `${path}.${name}`, open: opener(link) };
  });
}

async function casesInFile(path: string): Promise<Case[]> {
  const file = await openLocalFile(path);
  const stem = path.replace(/\.json$/i, '');
  if ((await isBundle(file.name, file.blob)) || (await recipeIn(file))) {
    return [{ name: path, stem, open: opener(resolve(path)) }];
  }
  // Passed over like any other file, a recipe that was emptied would stop being checked in silence.
  if (existsSync(pathsOf(stem)[0])) throw new InputError('It has a baseline, but is no longer a recipe.');
  return linksIn(path, file);
}

/** Symbolic links are passed over, since they could lead out of the folder. */
async function casesInFolder(folder: string): Promise<Case[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error) => {
    throw fileError('read', folder, error);
  });
  const cases: Case[][] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const { name } = entry;
    if (name.startsWith('.') || name === 'node_modules' || isBaselineName(name)) continue;
    if (entry.isDirectory() || (entry.isFile() && EXTENSIONS.includes(extname(name).toLowerCase()))) {
      cases.push(await casesAt(join(folder, name)));
    }
  }
  return cases.flat();
}

async function casesAt(path: string): Promise<Case[]> {
  const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
  return (isFolder ? casesInFolder(path) : casesInFile(path)).catch((error) => [broken(path, error)]);
}

function withOwnBaselines(cases: Case[]): Case[] {
  const owners = new Map<string, string>();
  return cases.map((item) => {
    // Some file systems ignore letter case.
    const stem = resolve(item.stem).toLowerCase();
    const owner = owners.get(stem);
    owners.set(stem, owner ?? item.name);
    if (owner === undefined) return item;
    return broken(
      item.name,
      new InputError(`It would share a baseline with ${owner}. Rename or remove one.`),
    );
  });
}

/** Whatever cannot be read becomes a case that fails, so that the rest still run. */
export async function findCases(paths: string[]): Promise<Case[]> {
  const cases: Case[][] = [];
  const seen = new Set<string>();
  // A shell's `cases/*` brings the baselines too.
  for (const path of paths.filter((given) => !isBaselineName(given))) {
    const found = await casesAt(path);
    if (found.length === 0) {
      found.push(broken(path, new InputError('There is no recipe, bundle or file of links here.')));
    }
    cases.push(found.filter(({ name }) => !seen.has(resolve(name))));
    for (const { name } of found) seen.add(resolve(name));
  }
  return withOwnBaselines(cases.flat());
}

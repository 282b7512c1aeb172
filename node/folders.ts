import { readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { chooseFiles, isPaperwork } from '@/engine/formats/archives/choose';
import { isHidden } from '@/engine/formats/archives/entry';
import { wrappingOf } from '@/engine/formats/archives/unwrap';
import { readerFor } from '@/engine/formats/detect';
import { SourceFile } from '@/engine/formats/source-file';
import { fileError } from './file-error';
import { type LocalFile, openLocalFile } from './local-file';

const statsOf = (path: string) => stat(path).catch(() => undefined);

async function filesIn(folder: string): Promise<LocalFile[]> {
  const names = await readdir(folder).catch((error) => {
    throw fileError('read', folder, error);
  });
  const plain: LocalFile[] = [];
  const archives: LocalFile[] = [];
  const paperwork: string[] = [];
  for (const name of names.sort()) {
    if (isHidden(name)) continue;
    if (isPaperwork(name) || !(await statsOf(join(folder, name)))?.isFile()) paperwork.push(name);
    else {
      const file = await openLocalFile(join(folder, name));
      ((await wrappingOf(file.blob)) ? archives : plain).push(file);
    }
  }
  if (plain.length === 0 && archives.length > 0) return archives;
  const inputs = plain.map((file) => ({ ...file, options: {} }));
  const notes: string[] = [];
  const chosen = await chooseFiles(folder, inputs, paperwork, notes);
  for (const note of notes) console.error(note);
  return [...chosen, ...archives];
}

/** The file at a path, or the graph's files in a folder. */
export async function openSource(path: string): Promise<LocalFile[]> {
  return (await statsOf(path))?.isDirectory() ? filesIn(path) : [await openLocalFile(path)];
}

/** The files that formats need from beside these, apart from those already among them. */
export async function companionsOf(files: readonly LocalFile[]): Promise<LocalFile[]> {
  const taken = new Set(files.map(({ name }) => name));
  const companions: LocalFile[] = [];
  for (const { name, blob, path } of files) {
    if (path === undefined) continue;
    const file = await SourceFile.open({ name, blob, options: {} });
    const reader = readerFor(file);
    if (!reader?.filesBeside) continue;
    const folder = dirname(path);
    for (const other of reader.filesBeside(file, (await readdir(folder).catch(() => [])).sort())) {
      if (!taken.has(other)) companions.push(await openLocalFile(join(folder, other)));
      taken.add(other);
    }
  }
  return companions;
}

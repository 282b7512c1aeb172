import { InputError } from '@/engine/core/errors';
import { countOf, quoted } from '@/engine/core/words';
import { detectFormats, readerFor } from '@/engine/formats/detect';
import { extensionOf, stemOf } from '@/engine/formats/format';
import { type InputFile, SourceFile } from '@/engine/formats/source-file';

const MOST_NAMED = 20;
const PAPERWORK =
  /(^|\/)((read_?me|licen[cs]e|copying|copyright|notice|changelog|citation)(?![a-z])|meta\.)[^/]*$/i;
const OTHER_KINDS =
  /\.(md|rst|html?|pdf|docx?|pptx?|rtf|bib|tex|png|jpe?g|gif|svg|py|ipynb|r|m|sh|js|css|ya?ml|toml|log|md5|sha\d*)$/i;
const TABLE_KINDS = /\.(csv|tsv)$/i;

/** Whether the name alone shows that a file is no graph. */
export const isPaperwork = (path: string): boolean =>
  OTHER_KINDS.test(path) || (PAPERWORK.test(path) && !TABLE_KINDS.test(path));

function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).map(quoted).join(', ') + more;
}

function graphFiles(holder: string, all: SourceFile[]): SourceFile[] {
  const known = all.filter((file) => readerFor(file));
  const sets = detectFormats(known).filter(({ reader }) => reader.filesBeside);
  if (sets.length > 1) {
    const names = listed(sets.map(({ file }) => stemOf(file.name)));
    throw new InputError(`${holder} holds ${sets.length} graphs: ${names}. Open the files of one of them.`);
  }
  // What lies beside a set, such as Graphalytics' expected results, would pass for edge lists.
  if (sets.length === 1) {
    const [{ file, reader }] = sets;
    return all.filter((other) => other === file || reader.isCompanion?.(file, other));
  }
  // A table that cannot be read is an error, never a file to pass over.
  const files = all.filter(
    (file) => known.includes(file) || (TABLE_KINDS.test(file.name) && file.blob.size > 0),
  );
  // Published graphs often come with a few words in a text file, which would pass for edges.
  const hasWholeGraph = known.some((file) => readerFor(file)?.read);
  const isDescription = (file: SourceFile) =>
    readerFor(file)?.id === 'csv' && ['', 'txt'].includes(extensionOf(file.name));
  return files.filter((file) => !(hasWholeGraph && isDescription(file)));
}

/** The files of an archive or a folder that make up its graph. `paperwork` was passed over unopened. */
export async function chooseFiles<File extends InputFile>(
  holder: string,
  files: readonly File[],
  paperwork: readonly string[],
  notes: string[],
): Promise<File[]> {
  const opened: SourceFile[] = [];
  for (const { name, blob } of files) opened.push(await SourceFile.open({ name, blob, options: {} }));
  // A lone file gets its reader's own verdict.
  const chosen = new Set(files.length === 1 ? opened : graphFiles(holder, opened));
  const leftOut = [...opened.filter((file) => !chosen.has(file)).map(({ name }) => name), ...paperwork];
  if (chosen.size === 0) {
    throw new InputError(
      `${holder} holds no graph file${leftOut.length ? `, only ${listed(leftOut)}` : ''}.`,
    );
  }
  if (leftOut.length > 0) {
    notes.push(`${holder}: left out ${countOf(leftOut.length, 'other file')} (${listed(leftOut)}).`);
  }
  return files.filter((_, index) => chosen.has(opened[index]));
}
